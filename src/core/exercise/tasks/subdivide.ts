import { fail } from '../../error.js';
import { subdivisionStencils, type CurveScheme } from '../../spline/subdivide.js';
import type { Point } from '../../types.js';
import { distance } from '../../vector.js';
import { asking } from '../asking.js';
import { checked } from '../polygon.js';
import { oneOf, type Random } from '../random.js';
import { namedDots, path, placesOf } from '../shapes.js';
import { verbatim, type Task } from '../task.js';
import { lettered, mix, stated, stepOf, symbol } from '../working.js';

const RULES: Record<CurveScheme, string> = {
  chaikin: 'Q₂ᵢ = (3Pᵢ + Pᵢ₊₁)/4, Q₂ᵢ₊₁ = (Pᵢ + 3Pᵢ₊₁)/4.',
  cubic: 'Q₂ᵢ = (Pᵢ₋₁ + 6Pᵢ + Pᵢ₊₁)/8, Q₂ᵢ₊₁ = (Pᵢ + Pᵢ₊₁)/2.',
  'four-point': 'Q₂ᵢ = Pᵢ, Q₂ᵢ₊₁ = (−Pᵢ₋₁ + 9Pᵢ + 9Pᵢ₊₁ − Pᵢ₊₂)/16.',
};

const SCHEMES = Object.keys(RULES) as CurveScheme[];

/** A triangle or a quadrilateral, with a corner near each corner of the board. */
const randomRing = (random: Random): Point[] =>
  [
    [0, 0],
    [6, 0],
    [6, 4],
    [0, 4],
  ]
    .slice(random(0, 1))
    .map(([x, y]) => [x + random(0, 2), y + random(0, 2)]);

const closed = (points: Point[]): Point[] => [...points, points[0]];

export const subdivide: Task = {
  givens: ['points', 'target'],
  targets: SCHEMES,
  entries: ['drag', 'type'],
  propose(random, options) {
    const scheme = SCHEMES.find((name) => name === options.target) ?? oneOf(random, SCHEMES);
    const points = checked(options.points ?? randomRing(random));
    if (points.length < 3) fail('A closed polygon needs at least 3 points.');
    const control = lettered(points);
    const wanted = subdivisionStencils(points.length, { scheme, closed: true }).map((stencil, i) =>
      mix(
        symbol('Q', i),
        [...stencil.values()],
        [...stencil.keys()].map((j) => control[j]),
      ),
    );
    const solution = placesOf(wanted);
    return asking(
      {
        prompt: [`ask-${scheme}`],
        explanation: verbatim(RULES[scheme]),
        points,
        givens: control.map(stated),
        shapes: [path(closed(points), 'guide'), namedDots(control, 'given')],
        wanted,
        drawn: (answer) => [path(closed(answer), 'answer')],
        // The same ring is right from whichever point it is counted.
        rearranged(answer) {
          const turns = solution.map((_, i) => [...solution.slice(i), ...solution.slice(0, i)]);
          const misses = turns.map((turn) =>
            turn.reduce((sum, point, i) => sum + (distance(point, answer[i]) || 0), 0),
          );
          return turns[misses.indexOf(Math.min(...misses))];
        },
        steps: () =>
          [0, 1].map((parity) => {
            const half = wanted.filter((_, i) => i % 2 === parity);
            return stepOf(half, [namedDots(half, parity)]);
          }),
      },
      options,
    );
  },
};
