// The basis function of the point that was picked last, which for a B-spline is zero over most pieces.
import { supportOf, type Piece } from '../../../core/surface/nurbs-pieces.js';
import { remembered } from '../../remembered.js';
import { hasProfile, isSurface, type SurfaceFeature } from '../scene.js';
import { shapeOf, type Shape } from '../shape.js';
import { colourMap, gridOver, scaledTo, stepsFor, type ValueMap } from './colour-map.js';
import { pickedOf, pointName } from './net.js';

const influenceMap = remembered(({ surface, pieces }: Shape, index: number): ValueMap => {
  const width = surface.net[0].length;
  const support = supportOf(surface, [index % width, Math.floor(index / width)]);
  const over =
    ({ from, to }: Piece) =>
    (s: number, t: number): number =>
      support(from[0] + s * (to[0] - from[0]), from[1] + t * (to[1] - from[1]));
  const reached = pieces.filter((piece) => over(piece)(0.5, 0.5) > 0);
  const grids = pieces.map((piece) =>
    reached.includes(piece) ? gridOver(stepsFor(reached, 36), over(piece)) : [[0]],
  );
  return scaledTo(grids.flat(2).reduce((a, b) => Math.max(a, b)) || 1, grids);
});

export const influence: SurfaceFeature = {
  ...colourMap(
    'influence',
    (figure) => influenceMap(shapeOf(figure), pickedOf(figure)),
    (figure, most) => ({
      title: figure.words.say('influenceLegend', pointName(figure, pickedOf(figure))),
      ticks: [0, most],
    }),
  ),
  applies: (scene) => isSurface(scene) && !hasProfile(scene),
};
