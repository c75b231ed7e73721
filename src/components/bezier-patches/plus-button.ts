import { pointAt as curvePoint } from '../../core/curve/bernstein.js';
import { edgeCurve, type Edge } from '../../core/surface/edges.js';
import type { Net, Point } from '../../core/types.js';
import { addScaled, clamp, normalize, subtract } from '../../core/vector.js';
import { dot, lines, type Mark } from '../../render/plane/marks.js';
import { contains } from '../../render/plane/viewport.js';
import type { SpaceView } from '../shared/space/space-stage.js';

const RADIUS = 12;

/** The pixel just outside the middle of an edge, where its "+" button is. */
export function besideEdge(nets: Net[], view: SpaceView, edge: Edge): Point {
  const [middle, inside] = [0, 1].map((depth) =>
    view.toPixel(curvePoint(edgeCurve(nets, edge, depth), 0.5)),
  );
  const pixel = addScaled(middle, normalize(subtract(middle, inside)), 30);
  const [low, high] = view.rect;
  // The button of an edge in view stays whole.
  return contains(view.rect, middle)
    ? pixel.map((value, i) => clamp(value, low[i] + RADIUS, high[i] - RADIUS))
    : pixel;
}

export const plusButton = ([x, y]: Point): Mark[] => [
  dot([x, y], { color: 'accent', radius: RADIUS }),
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
