import { addScaled } from '../../../core/vector.js';
import { beads, strokes } from '../../space/strokes.js';
import { isSurface, type SurfaceFeature } from '../scene.js';
import { perShape } from '../shape.js';
import { stepped } from '../../steps.js';

export const normals: SurfaceFeature = {
  name: 'normals',
  applies: isSurface,
  solids: perShape(({ placeAt, parametersAt, size }) => {
    const paths = stepped(8, (t) => stepped(8, (s) => placeAt(...parametersAt(s, t))))
      .flat()
      .map(({ point, normal }) => [point, addScaled(point, normal, size / 12)]);
    const tips = paths.map(([, tip]) => tip);
    return [strokes(paths, 'ink', 1.5, { behind: 0.15 }), beads(tips, 'ink', 4, 0.15)];
  }),
};
