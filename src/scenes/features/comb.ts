// The curvature comb, for one curve or the pieces of a spline.
import { extentOf } from '../../core/box.js';
import { bendOf, restingSpeed } from '../../core/curve/curvature.js';
import { motionOf } from '../../core/curve/derivative.js';
import type { Curve, Point } from '../../core/types.js';
import { addScaled, clamp, length, normalize, perpendicular } from '../../core/vector.js';
import { lines, type Color, type Mark } from '../../render/plane/marks.js';
import { contains, type Viewport } from '../../render/plane/viewport.js';
import { remembered } from '../remembered.js';
import { stepped } from '../steps.js';

export interface Piece {
  curve: Curve;
  weights?: number[];
}

export interface Bending {
  at: Point;
  velocity: Point;
  /** Undefined where the point stands still. */
  bend?: number;
}

export const bendingOf = remembered((curve: Curve, weights?: number[]) => {
  const motion = motionOf(curve, weights);
  const resting = restingSpeed(curve);
  return (t: number): Bending => {
    const [at, velocity, acceleration] = motion(t);
    const moves = length(velocity) > resting;
    return { at, velocity, bend: moves ? bendOf(velocity, acceleration, resting) : undefined };
  };
});

/** A length in the scene that suits arrows and teeth at any size of stage. */
export const reachOf = ({ box: [low, high] }: Viewport): number =>
  Math.min(high[0] - low[0], high[1] - low[1]) / 5;

/** In all the pieces together. */
const MOST_TEETH = 2000;

/**
 * Short teeth are in proportion to the curvature, and long ones level off, so that they stay bounded
 * at a cusp. A hard cap would put corners in the outline, which read as faults of the curve.
 */
const teethOf = remembered(
  (curve: Curve, weights: number[] | undefined, count: number, reach: number): Point[][] =>
    stepped(count, bendingOf(curve, weights))
      .filter(({ bend }) => bend !== undefined)
      .map(({ at, velocity, bend }) => [
        at,
        addScaled(at, perpendicular(normalize(velocity)), -reach * Math.tanh(bend! * reach)),
      ]),
);

export function combMarks(pieces: Piece[], viewport: Viewport, color: Color): Mark[] {
  const reach = 0.8 * reachOf(viewport);
  const seen = pieces.filter(
    ({ curve }) => !pieces[1] || curve.some((point) => contains(viewport.box, point, -reach)),
  );
  const combs = seen.map(({ curve, weights }) => {
    const wanted = pieces[1]
      ? extentOf(curve) / viewport.pixel / 7
      : 60 + 4 * Math.min(curve.length, 50);
    return teethOf(curve, weights, Math.ceil(clamp(wanted, 1, MOST_TEETH / seen.length)), reach);
  });
  const outlines = combs.map((teeth) => teeth.map(([, tip]) => tip));
  return [
    lines(combs.flat(), { color, width: 1, opacity: 0.45 }),
    lines(outlines, { color, width: 1.2, solid: seen.length < 40 }),
  ];
}
