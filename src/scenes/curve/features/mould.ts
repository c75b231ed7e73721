// Dragging the curve itself.
import { bernstein } from '../../../core/curve/bernstein.js';
import type { Point } from '../../../core/types.js';
import { add, addScaled, distance, dot, subtract } from '../../../core/vector.js';
import { roundTo } from '../../../render/plane/viewport.js';
import { pointUnder } from '../../moves.js';
import { hasInnerPoints } from '../further-fields.js';
import { pointOf, stroke } from '../geometry.js';
import type { CurveFeature, CurveFigure, CurveScene } from '../scene.js';
import { pointHandle, tNear } from './point-at-t.js';

/** How near a press must be to the curve, in pixels. */
const REACH = 16;

/** With less hold on the curve than this, the points would have to fly off the stage. */
const LEAST_HOLD = 0.01;

/**
 * Takes the point at t to `to`, with the least sum of squared moves of the inner control points:
 * each moves in proportion to its basis function.
 */
function moulded(figure: CurveFigure, t: number, to: Point): Partial<CurveScene> {
  const { points, weights, locked, viewport } = figure;
  const shares = bernstein(points.length - 1, t, weights ?? undefined).map((share, i) =>
    i % (points.length - 1) && !locked?.includes(i) ? share : 0,
  );
  const hold = dot(shares, shares);
  const shift = subtract(to, pointOf(figure, t));
  const digit = 10 ** Math.floor(Math.log10(Math.min(...viewport.pixelSize) / 100));
  const moved = (point: Point, i: number): Point =>
    shares[i]
      ? addScaled(point, shift, shares[i] / Math.max(hold, LEAST_HOLD)).map((value) =>
          roundTo(value, digit),
        )
      : point;
  return { points: points.map(moved) };
}

export const mould: CurveFeature = {
  name: 'mould',
  applies: hasInnerPoints,
  usesT: true,
  marks: ({ scene, points, viewport, editing, earlier }) => [
    stroke(scene, viewport, { width: 18, opacity: 0.12, solid: false }),
    editing &&
      earlier!.points !== points &&
      stroke(earlier!, viewport, { color: 'muted', width: 1.5 }),
  ],
  handles: (figure) => [{ ...pointHandle(figure), move: (to) => moulded(figure, figure.t, to) }],
  press(figure, { pixel, middle }, act) {
    const { viewport, snap } = figure;
    const t = tNear(figure, pixel);
    const held = viewport.toPixel(pointOf(figure, t));
    if (middle || distance(held, pixel) > REACH) return false;
    act.pause();
    return {
      claimsTouch: true,
      move(to): void {
        const target = pointUnder(viewport, add(held, subtract(to.pixel, pixel)), snap);
        act.change({ t, ...moulded(figure, t, target) }, false);
      },
      tap: () => act.change({ t }),
      end: () => act.change({}),
      cancel: act.cancel,
    };
  },
};
