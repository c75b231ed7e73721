import { bSpline } from '../spline/b-spline.js';
import { linearSpline } from '../spline/linear.js';
import { naturalSpline } from '../spline/natural.js';
import { convexHull } from '../curve/hull.js';
import { nearest } from '../curve/nearest.js';
import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { checked, randomPolygon, toleranceFor } from './polygon.js';
import { oneOf } from './random.js';
import { RIGHT, type Task } from './task.js';

/** Only kinds that the eye can tell apart, by which of their points they meet and how. */
export const KINDS: Record<string, (points: Point[]) => Curve[]> = {
  bezier: (points) => [points],
  'b-spline': bSpline,
  natural: naturalSpline,
  linear: linearSpline,
};

export const meets = (pieces: Curve[], point: Point, tolerance: number): boolean =>
  pieces.some((piece) => nearest(piece, point).distance < tolerance);

export const identify: Task<string> = (random, options) => {
  const { target, points: authored } = options;
  const kinds = Object.keys(KINDS);
  const named = kinds.find((kind) => kind === target);
  const asksKind =
    named || target === 'kind' || (target !== 'degree' && !authored && random(0, 1) > 0);
  const kind = named ?? (asksKind ? oneOf(random, kinds) : 'bezier');
  const points = checked(authored ?? randomPolygon(random, random(asksKind ? 4 : 2, 5)));
  if (asksKind && points.length < 5) fail('It takes at least 5 points to tell the kinds apart.');
  if (asksKind && convexHull(points).length < 3)
    fail('On one line, all kinds of curve look alike.');
  const curves = KINDS[kind](points);
  const degree = points.length - 1;
  const lowest = Math.max(1, degree - random(0, 3));
  const choices = asksKind ? kinds : [0, 1, 2, 3].map((i) => `${lowest + i}`);
  const solution = asksKind ? kind : `${degree}`;
  const tolerance = toleranceFor({}, 0.05, authored);
  return {
    prompt: [asksKind ? 'askKind' : 'askDegree'],
    explanation: asksKind ? [`is-${kind}`] : ['whyDegree', points.length, degree],
    points,
    curves,
    choices,
    start: '',
    solution,
    tolerance,
    grade(answer) {
      if (answer === solution) return RIGHT;
      if (!choices.includes(answer)) return { score: 0, feedback: ['choose'] };
      if (!asksKind) {
        return { score: 0, feedback: ['wrongDegree', +answer, +answer + 1], faults: points };
      }
      // The points that the chosen kind would treat otherwise; failing that, the corners.
      const chosen = KINDS[answer](points);
      const faults = points.filter(
        (point) => meets(chosen, point, tolerance) !== meets(curves, point, tolerance),
      );
      return {
        score: 0,
        feedback: [`not-${answer}`],
        faults: faults.length ? faults : points.slice(1, -1),
      };
    },
  };
};
