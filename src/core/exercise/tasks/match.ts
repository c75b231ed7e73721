import { extentOf } from '../../box.js';
import { pointAt } from '../../curve/bernstein.js';
import { flatten } from '../../curve/flatten.js';
import { fail } from '../../error.js';
import type { Curve, Point } from '../../types.js';
import { addScaled, clamp, distance, lerp } from '../../vector.js';
import { checked, randomPolygon, startingRow, toleranceFor } from '../polygon.js';
import { curves, namedDots, namesOf, path, polygon } from '../shapes.js';
import { RIGHT, type Question, type Task } from '../task.js';
import { lettered, stated } from '../working.js';

function nearestOn(polyline: Point[], [x, y]: Point): Point {
  let [best, least] = [polyline[0], Infinity];
  for (let i = 1; i < polyline.length; i++) {
    const [[x0, y0], [x1, y1]] = [polyline[i - 1], polyline[i]];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const t = clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    const squared = (x0 + t * dx - x) ** 2 + (y0 + t * dy - y) ** 2;
    if (squared < least) [best, least] = [[x0 + t * dx, y0 + t * dy], squared];
  }
  return best;
}

/** From points all along `from` to the nearest points of `to`, within 2% of `tolerance`. */
function gapsBetween(from: Curve, to: Curve, tolerance: number): [Point, Point][] {
  const steps = 10 * from.length;
  const polyline = flatten(to, tolerance / 50);
  return Array.from({ length: steps + 1 }, (_, i) => {
    const point = pointAt(from, i / steps);
    return [point, nearestOn(polyline, point)];
  });
}

const widest = (gaps: [Point, Point][]): number => Math.max(...gaps.map((gap) => distance(...gap)));

/** A line between the ends of `curve`; for a loop, whose points would pile up there, one across it. */
function straightened(curve: Curve): Curve {
  const [first, last] = [curve[0], curve.at(-1)!];
  return distance(first, last) > extentOf(curve) / 4
    ? curve.map((_, i) => lerp(first, last, i / (curve.length - 1)))
    : startingRow(curve, curve);
}

/** The shapes are compared, both ways, so other control points for the same shape are right too. */
export const match: Task = {
  givens: ['points', 'target'],
  entries: ['drag'],
  propose(random, options): Question<Point[]> {
    const { points } = options;
    const target = Array.isArray(options.target) ? options.target : undefined;
    const shifted = (point: Point): Point =>
      addScaled(point, [random(-2, 2), random(-2, 2)], extentOf(points!) / 10);
    const solution = checked(target ?? points?.map(shifted) ?? randomPolygon(random, random(2, 3)));
    if (points && points.length < solution.length)
      fail(`A target of ${solution.length} points cannot be matched with ${points.length}.`);
    const tolerance = toleranceFor(options, 0.15, target ?? points);
    const start = checked(points ?? straightened(solution));
    const control = lettered(solution);
    const stops = solution.length + 1;
    const passed = Array.from({ length: stops + 1 }, (_, i) => pointAt(solution, i / stops));
    const ends = [control[0], control.at(-1)!];
    return {
      entry: 'drag',
      prompt: ['askMatch'],
      explanation: ['whyMatch'],
      points: [],
      curves: [solution],
      givens: [],
      description: [['targetRuns', passed]],
      // The band is the tolerance, so that what looks right is right.
      shapes: [{ kind: 'curve', pieces: [solution], tone: 'target', margin: tolerance }],
      names: namesOf(lettered(start)),
      isOpen: true,
      start,
      solution,
      tolerance,
      exact: (answer) => answer,
      drawn: (answer) => [path(answer, 'guide'), curves([answer], 'answer')],
      steps: () => [
        { formulas: ends.map(stated), shapes: [namedDots(ends, 'answer')] },
        { formulas: control.slice(1, -1).map(stated), shapes: polygon(control, 'answer') },
      ],
      grade(answer: Point[]) {
        const astray = gapsBetween(answer, solution, tolerance);
        const uncovered = gapsBetween(solution, answer, tolerance);
        const gaps = widest(uncovered) > widest(astray) ? uncovered : astray;
        const worst = widest(gaps);
        if (worst <= tolerance) return RIGHT;
        const widestGap = gaps.find((gap) => distance(...gap) === worst)!;
        const [yours, wanted] = gaps === astray ? widestGap : [widestGap[1], widestGap[0]];
        return {
          score: 0,
          feedback: ['offTarget', worst, tolerance],
          where: ['gapAt', yours, wanted],
          faults: [widestGap[0]],
          gaps: gaps.filter((gap) => distance(...gap) > tolerance),
        };
      },
    };
  },
};
