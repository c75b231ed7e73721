import { convexHull } from '../../curve/hull.js';
import { nearestPoint } from '../../curve/nearest.js';
import { fail } from '../../error.js';
import { bSpline } from '../../spline/b-spline.js';
import { linearSpline } from '../../spline/linear.js';
import { naturalSpline } from '../../spline/natural.js';
import type { Curve, Point } from '../../types.js';
import { choosing } from '../asking.js';
import { aboutKnots, TOPICS } from '../knot-vector.js';
import { checked, randomPolygon, toleranceFor } from '../polygon.js';
import { oneOf, type Random } from '../random.js';
import { curves, dots, namedDots, path } from '../shapes.js';
import type { Question, QuestionOptions, Task } from '../task.js';
import { lettered } from '../working.js';

/**
 * Only kinds that the eye can tell apart, by which of their points they meet and how. A clamped
 * B-spline meets the same points as a Bézier curve, so the B-spline on offer is the uniform one.
 */
const KINDS: Record<string, (points: Point[]) => Curve[]> = {
  bezier: (points) => [points],
  'b-spline': bSpline,
  natural: naturalSpline,
  linear: linearSpline,
};

function aboutCurve(
  random: Random,
  { target, points: authored }: QuestionOptions,
): Question<string> {
  const kinds = Object.keys(KINDS);
  const named = kinds.find((kind) => kind === target);
  const asksKind =
    named || target === 'kind' || (target !== 'degree' && !authored && random(0, 1) > 0);
  const kind = named ?? (asksKind ? oneOf(random, kinds) : 'bezier');
  const points = checked(authored ?? randomPolygon(random, random(asksKind ? 4 : 2, 5)));
  if (asksKind && points.length < 5) fail('It takes at least 5 points to tell the kinds apart.');
  if (asksKind && convexHull(points).length < 3)
    fail('On one line, all kinds of curve look alike.');
  const pieces = KINDS[kind](points);
  const degree = points.length - 1;
  const lowest = Math.max(1, degree - random(0, 3));
  const choices = asksKind ? kinds : [0, 1, 2, 3].map((i) => `${lowest + i}`);
  const tolerance = toleranceFor({}, 0.05, authored);
  const meets = (spline: Curve[], point: Point): boolean =>
    spline.some((piece) => nearestPoint(piece, point).distance < tolerance);
  const control = lettered(points);
  const met = control.filter(({ at }) => meets(pieces, at));
  return {
    prompt: [asksKind ? 'askKind' : 'askDegree'],
    explanation: asksKind ? [`is-${kind}`] : ['whyDegree', points.length, degree],
    points,
    curves: pieces,
    givens: [],
    description: [
      ['givenPoints', points],
      ['meetsPoints', met.length],
      [kind === 'linear' ? 'hasCorners' : 'bends'],
    ],
    shapes: [path(points, 'guide'), curves(pieces, 'answer'), dots(points, 'given')],
    tolerance,
    steps: () => [
      {
        formulas: asksKind ? [] : [['n = ', points.length, ' − 1 = ', degree]],
        shapes: [namedDots(control, 'given'), namedDots(asksKind ? met : [], 'answer')],
      },
    ],
    ...choosing(choices, asksKind ? kind : `${degree}`, (answer) => {
      if (!asksKind) return { feedback: ['wrongDegree', +answer, +answer + 1], faults: points };
      // The points that the chosen kind would treat otherwise; failing that, the corners.
      const chosen = KINDS[answer](points);
      const faults = points.filter((point) => meets(chosen, point) !== meets(pieces, point));
      return { feedback: [`not-${answer}`], faults: faults.length ? faults : points.slice(1, -1) };
    }),
  };
}

const KNOT_TARGETS = ['knots', ...Object.keys(TOPICS)];
const CURVE_TARGETS = ['kind', ...Object.keys(KINDS)];

export const identify: Task = {
  givens: ['points', 'target', 'knots', 'degree', 'u', 'index'],
  targets: ['degree', ...CURVE_TARGETS, ...KNOT_TARGETS],
  entries: ['choose'],
  propose(random, options) {
    const target = `${options.target}`;
    const isAboutKnots =
      KNOT_TARGETS.includes(target) || (options.knots && !CURVE_TARGETS.includes(target));
    return (isAboutKnots ? aboutKnots : aboutCurve)(random, options);
  },
};
