import { binomials } from '../../curve/bernstein.js';
import { fromPowerBasis } from '../../curve/power.js';
import { add, scale } from '../../vector.js';
import { asking } from '../asking.js';
import { polygonFor } from '../polygon.js';
import { curves, placesOf, polygon, vector } from '../shapes.js';
import { verbatim, type Task } from '../task.js';
import { lettered, mix, raisedIndex, stated, stepOf, symbol } from '../working.js';

export const power: Task = {
  givens: ['points'],
  entries: ['type'],
  propose(random, options) {
    const points = polygonFor(random, options);
    const control = lettered(points);
    const row = binomials(points.length - 1);
    const wanted = row.map((factor, k) => {
      const weights = binomials(k).map((binomial, i) => (-1) ** (k - i) * factor * binomial);
      return mix(symbol('a', k), weights, control);
    });
    const solution = placesOf(wanted);
    const terms = wanted.map(
      ({ name }, k) => name + (k ? 't' : '') + (k > 1 ? raisedIndex(k) : ''),
    );
    // Laid end to end, the coefficients lead from the origin to B(1).
    const sumOf = (count: number): number[] => solution.slice(0, count).reduce(add, [0, 0]);
    return asking(
      {
        prompt: ['askPower', `B(t) = ${terms.join(' + ')}`],
        explanation: verbatim('aₖ = C(n, k)·Σ (−1)ᵏ⁻ⁱ C(k, i) Pᵢ.'),
        points,
        curves: [points],
        givens: control.map(stated),
        shapes: [curves([points], 'target'), ...polygon(control)],
        wanted,
        isAbstract: true,
        drawn: (answer) =>
          answer.flat().every(Number.isFinite) ? [curves([fromPowerBasis(answer)], 'answer')] : [],
        mistakes: [
          {
            answer: solution.map((point, k) => scale(point, 1 / row[k])),
            feedback: ['noFactor', 'C(n, k)'],
          },
        ],
        steps: () =>
          wanted.map((term, k) => stepOf([term], [vector(sumOf(k), sumOf(k + 1), k, term.name)])),
      },
      options,
    );
  },
};
