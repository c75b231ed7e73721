import { MAX_POLYNOMIAL_POINTS, polynomialSpline } from '../../../core/spline/polynomial.js';
import { unitSpans } from '../../../core/spline/span.js';
import type { Kind } from './kind.js';

export const polynomial: Kind = {
  style: { color: 3, width: 2.5, dash: [6, 6] },
  global: true,
  unbroken: true,
  notes: ({ points }, { say }) => [
    points.length > MAX_POLYNOMIAL_POINTS && say('tooMany', MAX_POLYNOMIAL_POINTS),
  ],
  spans: (scene) =>
    scene.points.length > MAX_POLYNOMIAL_POINTS
      ? []
      : unitSpans(polynomialSpline(scene.points, scene)),
};
