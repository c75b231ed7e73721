import { MAX_POLYNOMIAL_POINTS, polynomialSpline } from '../../../core/spline/polynomial.js';
import { inTime, timingOf } from '../timing.js';
import type { Kind } from './kind.js';

export const polynomial: Kind = {
  style: { color: 3, width: 2.5, dash: [6, 6] },
  timed: true,
  global: true,
  unbroken: true,
  notes: ({ points }, { say }) => [
    points.length > MAX_POLYNOMIAL_POINTS && say('tooMany', MAX_POLYNOMIAL_POINTS),
  ],
  spans: (scene) =>
    scene.points.length > MAX_POLYNOMIAL_POINTS
      ? []
      : inTime(scene, polynomialSpline(scene.points, timingOf(scene))),
};
