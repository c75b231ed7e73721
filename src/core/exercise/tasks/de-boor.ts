import { asking } from '../asking.js';
import { B_SPLINE_GIVENS, cut, placeOnSpline, type PlaceOnSpline } from '../b-spline.js';
import { bSpline } from '../../spline/b-spline.js';
import { curves, path, placesOf, polygon } from '../shapes.js';
import { verbatim, type Task } from '../task.js';
import { levelSteps, symbol, type Worked } from '../working.js';

/** De Boor's triangle on the knots around `span`, from the points that end at index `last`. */
function triangle(
  { control, degree, knots, u }: PlaceOnSpline,
  span: number,
  last = span,
): Worked[][] {
  const levels: Worked[][] = [];
  for (let level = 1; level <= degree; level++) {
    const above = levels.at(-1) ?? control.slice(last - degree, last + 1);
    levels.push(
      above.slice(1).map((_, j) => {
        const i = span - degree + level + j;
        const name = level < degree ? symbol('P', i, level) : 'S(u)';
        return cut(name, above.slice(j, j + 2), u, knots[i], knots[span + 1 + j]);
      }),
    );
  }
  return levels;
}

export const deBoor: Task = {
  givens: B_SPLINE_GIVENS,
  entries: ['drag', 'type'],
  propose(random, options) {
    const place = placeOnSpline(random, options);
    const { points, control, degree, knots, u, span } = place;
    const levels = triangle(place, span);
    // The points of another span, with its knots or with the right ones.
    const mistakes = [...points.keys()]
      .filter((other) => other >= degree && other !== span)
      .flatMap((other) => [triangle(place, other), triangle(place, span, other)])
      .map((wrong) => placesOf(wrong.at(-1)!));
    const active = placesOf(control.slice(span - degree, span + 1));
    return asking(
      {
        prompt: ['askDeBoor', degree, u],
        explanation: verbatim('Pᵢʳ = (1 − α)·Pᵢ₋₁ʳ⁻¹ + α·Pᵢʳ⁻¹, α = (u − uᵢ)/(uᵢ₊ₚ₊₁₋ᵣ − uᵢ).'),
        points,
        parameters: { p: degree, u },
        givens: place.givens,
        shapes: polygon(control),
        wanted: levels.at(-1)!,
        mistakes: mistakes.map((answer) => ({ answer, feedback: ['wrongSpan'] })),
        steps: () => [
          {
            formulas: [place.spanFormula],
            shapes: [curves(bSpline(points, { degree, knots }), 'given'), path(active, 'target')],
          },
          ...levelSteps(levels),
        ],
      },
      options,
    );
  },
};
