import { extentOf } from '../../../core/box.js';
import { motionOf } from '../../../core/curve/derivative.js';
import { deBoor } from '../../../core/spline/b-spline.js';
import type { Point } from '../../../core/types.js';
import {
  addScaled,
  clamp,
  cross2,
  length,
  normalize,
  perpendicular,
  subtract,
} from '../../../core/vector.js';
import { arrow, dot, line, lines } from '../../../render/plane/marks.js';
import { contains } from '../../../render/plane/viewport.js';
import { bSplineOf, parameterOf } from '../kinds/b-spline.js';
import { steps, travel } from '../measure.js';
import { CROWD, hasBSpline, type SplineScene } from '../scene.js';
import { perKind, type Layer } from './layer.js';

export const curvature = perKind(({ view: { box, pixel } }, spans, { color }) => {
  const [width, height] = subtract(box[1], box[0]);
  const longest = Math.min(width / 11, height / 6);
  const combs = spans
    .filter((span) => span.curve.some((point) => contains(box, point, -longest)))
    .map((span, _, { length: count }) => {
      const motion = motionOf(span.curve, span.weights);
      return steps(Math.ceil(clamp(extentOf(span.curve) / pixel / 7, 1, 2000 / count))).map((t) => {
        const [point, velocity, acceleration] = motion(t);
        const bend = cross2(velocity, acceleration) / length(velocity) ** 3 || 0;
        // The teeth are cut off at one length, so that the comb stays bounded at a cusp.
        const tooth = longest * clamp(1.6 * bend * longest, -1, 1);
        return [point, addScaled(point, perpendicular(normalize(velocity)), -tooth)];
      });
    });
  return [
    lines(combs.flat(), { color, width: 1, opacity: 0.35 }),
    lines(
      combs.map((teeth) => teeth.map((tooth) => tooth[1])),
      { color, width: 1.2, opacity: 0.7, solid: spans.length < CROWD },
    ),
  ];
});

export const velocity = perKind(({ scene }, spans, { color }) => {
  if (!spans[0]) return [];
  const [point, heading] = travel(spans, scene.t);
  // Dots at equal times show a jump in speed in a still picture too.
  const times = spans.length > CROWD ? [] : steps(8 * spans.length);
  return [
    ...times.map((t) => dot(travel(spans, t)[0], { color, radius: 3.2 })),
    // A third of the velocity: between cubics, the length of the handle.
    arrow(point, addScaled(point, heading, 1 / 3), { color: 'warn', width: 3 }),
    dot(point, { color: 'warn', radius: 6 }),
  ];
});

function levelsAtT(scene: SplineScene): Point[][] {
  if (!hasBSpline(scene)) return [];
  const spline = bSplineOf(scene);
  return deBoor(spline, parameterOf(spline, scene.t));
}

/** The point that the plot's line at t stands for. */
export const basis: Layer = ({ scene }) =>
  (levelsAtT(scene).at(-1) ?? []).map((at) => dot(at, { radius: 5.5 }));

export const construction: Layer = ({ scene }) =>
  levelsAtT(scene).flatMap((level, i) => {
    const color = i && level[1] ? [4, 2, 3, 1][(i - 1) % 4] : 'ink';
    return [
      line(level, { color, width: i ? 2 : 1.5, opacity: i ? 1 : 0.6 }),
      ...(i ? level : []).map((at) => dot(at, { color, radius: level[1] ? 4 : 5.5 })),
    ];
  });
