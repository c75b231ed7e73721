import { strokes } from '../../space/strokes.js';
import { stepped } from '../../steps.js';
import { DIRECTIONS, isSurface, type SurfaceFeature } from '../scene.js';
import { perShape } from '../shape.js';

export const isocurves: SurfaceFeature = {
  name: 'isocurves',
  applies: isSurface,
  solids: perShape(({ trace, parametersAt }) =>
    [1, 0].map((direction) => {
      const curves = stepped(8, (t) => trace(direction, parametersAt(t, t)[1 - direction], 48));
      return strokes(curves, DIRECTIONS[direction].color, 2, { behind: 0.15 });
    }),
  ),
};
