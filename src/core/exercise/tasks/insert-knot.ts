import { bSpline } from '../../spline/b-spline.js';
import { asking } from '../asking.js';
import { B_SPLINE_GIVENS, cut, placeOnSpline } from '../b-spline.js';
import { curves, namedDots, path, placesOf, polygon } from '../shapes.js';
import { verbatim, type Task } from '../task.js';
import { mix, stepOf, symbol } from '../working.js';

export const insertKnot: Task = {
  givens: B_SPLINE_GIVENS,
  entries: ['drag', 'type'],
  propose(random, options) {
    const { points, control, degree, knots, u, span, givens, spanFormula } = placeOnSpline(
      random,
      options,
    );
    const isNew = (i: number): boolean => i > span - degree && i <= span;
    const wanted = Array.from({ length: points.length + 1 }, (_, i) =>
      isNew(i)
        ? cut(symbol('Q', i), control.slice(i - 1, i + 1), u, knots[i], knots[i + degree])
        : mix(symbol('Q', i), [1], [control[i > span ? i - 1 : i]]),
    );
    const pieces = bSpline(points, { degree, knots });
    const refined = { degree, knots: [...knots, u].sort((a, b) => a - b) };
    const kept = wanted.filter((_, i) => !isNew(i));
    const added = wanted.filter((_, i) => isNew(i));
    return asking(
      {
        prompt: ['askInsertKnot', degree, u],
        explanation: verbatim('Qᵢ = (1 − α)·Pᵢ₋₁ + α·Pᵢ, α = (u − uᵢ)/(uᵢ₊ₚ − uᵢ).'),
        points,
        parameters: { p: degree, u },
        curves: pieces,
        givens,
        shapes: [curves(pieces, 'target'), ...polygon(control)],
        wanted,
        drawn: (answer) => [
          path(answer, 'answer'),
          curves(answer.flat().every(Number.isFinite) ? bSpline(answer, refined) : [], 'answer'),
        ],
        steps: () => [
          {
            formulas: [spanFormula],
            shapes: [path(placesOf(control.slice(span - degree, span + 1)), 0)],
          },
          stepOf(added, polygon(added, 'answer')),
          stepOf(kept, [namedDots(kept, 'answer')]),
        ],
      },
      options,
    );
  },
};
