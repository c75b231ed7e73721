import { pointAt as curvePoint } from '../../core/curve/bernstein.js';
import type { Edge } from '../../core/surface/edges.js';
import type { Net, Point } from '../../core/types.js';
import { addScaled, normalize, subtract } from '../../core/vector.js';
import { dot, lines, type Mark } from '../../render/plane/marks.js';
import type { Camera } from '../../render/space/camera.js';
import { edgeCurve } from './layers.js';

/** The pixel just outside the middle of an edge, where its "+" button is. */
export function besideEdge(nets: Net[], camera: Camera, edge: Edge): Point {
  const [middle, inside] = [0, 1].map((depth) =>
    camera.project(curvePoint(edgeCurve(nets, edge, depth), 0.5)).slice(0, 2),
  );
  return addScaled(middle, normalize(subtract(middle, inside)), 30);
}

export const plusButton = ([x, y]: Point): Mark[] => [
  dot([x, y], { color: 'accent', radius: 11 }),
  lines(
    [
      [
        [x - 5, y],
        [x + 5, y],
      ],
      [
        [x, y - 5],
        [x, y + 5],
      ],
    ],
    { color: 'paper', width: 2 },
  ),
];
