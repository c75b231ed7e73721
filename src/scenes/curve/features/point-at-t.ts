// B(t), wherever something that shows depends on t. Dragging it along the curve sets t.
import { nearestPoint } from '../../../core/curve/nearest.js';
import { tangent } from '../../../core/curve/derivative.js';
import type { Point } from '../../../core/types.js';
import { add, clamp, cross2, normalize, subtract } from '../../../core/vector.js';
import { label, type Mark } from '../../../render/plane/marks.js';
import type { Handle } from '../../handles.js';
import { hasBlossom, hasInnerPoints } from '../further-fields.js';
import { measured, pointOf } from '../geometry.js';
import { isUnfinished } from '../levels.js';
import type { CurveFeature, CurveFigure, CurveScene } from '../scene.js';
import { isNamed } from './construction.js';

/** At a hundredth, the numbers that are shown can be checked by hand. */
const rounded = (t: number): number => clamp(+t.toFixed(2), 0, 1);

/** The t of the point that is drawn nearest to a pixel. */
export function tNear({ points, weights, viewport }: CurveFigure, pixel: Point): number {
  const drawn = points.map((point) => viewport.toPixel(point));
  return rounded(nearestPoint(drawn, pixel, weights ?? undefined).t);
}

/** 1 if the polygon encloses more on its left than on its right, else −1. */
const innerSide = measured((points) => {
  const spokes = points.map((point) => subtract(point, points[0]));
  const area = spokes.reduce((sum, spoke, i) => sum + cross2(spokes[i && i - 1], spoke), 0);
  return area > 0 ? 1 : -1;
});

/** The name keeps to the side that has no scaffolding: one that sought a free place would jump. */
function nameMark({ scene, points, weights, t, show, viewport }: CurveFigure): Mark {
  const [dx, dy] = tangent(points, t, weights ?? undefined);
  const [width, height] = viewport.pixelSize;
  // The normal's arrow has the left.
  const side = show.includes('tangent') ? -1 : innerSide(scene);
  const [x, y] = normalize([(-side * dy) / height, (-side * dx) / width]);
  const at = add(viewport.toPixel(pointOf(scene, t)), [28 * x, x || y ? 20 * y : 20]);
  const [low, high] = viewport.rect;
  const inside = at.map((value, axis) => clamp(value, low[axis] + 16, high[axis] - 16));
  return label(inside, 'B(t)', { math: true, size: 15, offset: [0, 0], solid: isNamed(scene) });
}

export const pointHandle = (figure: CurveFigure): Handle<CurveScene> => ({
  id: 't',
  at: pointOf(figure, figure.t),
  color: 'ink',
  radius: 6,
  solid: false,
  lesser: true,
  name: () => 'B(t)',
});

const sliding = (figure: CurveFigure): Handle<CurveScene> => ({
  ...pointHandle(figure),
  setting: true,
  name: () => `B(${figure.words.parameter(figure.t, figure.playing)})`,
  axes: ['x', 'y'],
  drag: (pixel) => ({ t: tNear(figure, pixel) }),
  nudge: ([x, y]) => ({ t: clamp(+(figure.t + (x + y) / 100).toFixed(4), 0, 1) }),
});

export const pointAtT: CurveFeature = {
  applies: (scene) => !isUnfinished(scene),
  overlay: (figure) => [
    figure.usesT && !(figure.show.includes('blossom') && hasBlossom(figure)) && nameMark(figure),
  ],
  // While the curve can be moulded, that is what dragging its point does.
  handles: (figure) =>
    figure.usesT && !(figure.show.includes('mould') && hasInnerPoints(figure))
      ? [sliding(figure)]
      : [],
  reading: ({ scene, t, usesT, playing, words }) => [
    usesT && `B(${words.parameter(t, playing)}) = ${words.point(pointOf(scene, t))}`,
  ],
};
