// The givens of a question about a B-spline.
import { fail } from '../error.js';
import { checkLimit } from '../limits.js';
import { defineBSpline, findSpan } from '../spline/knots.js';
import type { Point } from '../types.js';
import { checked, MOST_POINTS, randomZigzag } from './polygon.js';
import { oneOf, type Random } from './random.js';
import type { Named } from './shapes.js';
import type { Formula, QuestionOptions } from './task.js';
import { lettered, mix, stated, symbol, type Worked } from './working.js';

export interface GivenSpline {
  points: Point[];
  degree: number;
  knots: number[];
}

export interface PlaceOnSpline extends GivenSpline {
  control: Named[];
  u: number;
  /** The index of the knot that starts the span holding `u`. */
  span: number;
  givens: Formula[];
  /** Says which span that is. */
  spanFormula: Formula;
}

export const B_SPLINE_GIVENS: (keyof QuestionOptions)[] = ['points', 'degree', 'knots', 'u'];

/** Whole knots, clamped or not. `stride` gives the distance from each inner knot to the next. */
function randomKnots(
  random: Random,
  count: number,
  degree: number,
  stride: () => number,
): number[] {
  const isClamped = random(0, 2) > 0;
  const knots = [0];
  for (let i = 1; i <= count + degree; i++) {
    const isOuter = i <= degree || i > count;
    // The ends of the domain stay single, and no knot repeats so often that the curve breaks.
    const mustRise = i === degree + 1 || i === count || knots[i - degree] === knots[i - 1];
    knots.push(knots[i - 1] + (isOuter ? +!isClamped : Math.max(+mustRise, stride())));
  }
  return knots;
}

/** Fills in what the author left out. `spans` is how many a seeded spline has. */
export function splineFor(
  random: Random,
  options: QuestionOptions,
  spans: number,
  stride: (degree: number) => number,
): GivenSpline {
  const listed = Array.isArray(options.knots) ? options.knots : undefined;
  const given = options.points && checked(options.points).length;
  // Knots alone are taken as clamped if their first repeats, and else as a cubic's.
  const implied =
    listed && (given ? listed.length - given - 1 : listed.lastIndexOf(listed[0]) || 3);
  // The author's u or index must suit every seed, so then the seed leaves the knots alone.
  const isPinned = (options.u ?? options.index) !== undefined;
  const degree =
    options.degree ?? implied ?? Math.min(isPinned ? 3 : random(2, 3), (given ?? 4) - 1);
  const count = given ?? (listed ? listed.length - degree - 1 : degree + (isPinned ? 3 : spans));
  checkLimit(count, MOST_POINTS, 'points in a question');
  if (!(degree >= 1 && count > degree))
    fail('A B-spline needs more points than its degree, and points + degree + 1 knots.');
  const points = options.points ?? randomZigzag(random, count);
  const wanted =
    options.knots ??
    (isPinned ? 'clamped' : randomKnots(random, count, degree, () => stride(degree)));
  return { points, degree, knots: defineBSpline(points, { degree, knots: wanted }).knots };
}

export const knotsFormula = (knots: number[]): Formula => [
  `(u₀, …, ${symbol('u', knots.length - 1)}) = `,
  knots,
];

/** A spline and a parameter on it. A cubic's knots are evenly spaced, to keep its fractions short. */
export function placeOnSpline(random: Random, options: QuestionOptions): PlaceOnSpline {
  const spline = splineFor(random, options, random(2, 3), (p) => (p > 2 ? 1 : random(1, 2)));
  const { points, degree, knots } = spline;
  const [first, last] = [knots[degree], knots[points.length]];
  const middles = knots.flatMap((knot, i) =>
    knot >= first && knot < last && knot < knots[i + 1] ? (knot + knots[i + 1]) / 2 : [],
  );
  const u = options.u ?? oneOf(random, middles);
  if (!(u >= first && u <= last)) fail(`u must be from ${first} to ${last}, not ${u}.`);
  const span = findSpan(defineBSpline(points, spline), u);
  const control = lettered(points);
  const below = u < knots[span + 1] ? ' < ' : ' ≤ ';
  return {
    ...spline,
    control,
    u,
    span,
    givens: [...control.map(stated), knotsFormula(knots)],
    spanFormula: [
      `${symbol('u', span)} = `,
      knots[span],
      ' ≤ ',
      u,
      below,
      knots[span + 1],
      ` = ${symbol('u', span + 1)}`,
    ],
  };
}

/** Divides a leg as `u` divides the interval from `low` to `high`, and shows that ratio's working. */
export function cut(name: string, leg: Named[], u: number, low: number, high: number): Worked {
  const share = (u - low) / (high - low);
  const { at, formula } = mix(name, [1 - share, share], leg);
  const less = (value: number): Formula => [value, low < 0 ? ' + ' : ' − ', Math.abs(low)];
  const ratio = ['α = (', ...less(u), ')/(', ...less(high), ') = ', share, ' ⇒ '];
  return { name, at, formula: [...ratio, ...formula] };
}
