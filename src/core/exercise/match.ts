import { extentOf } from '../box.js';
import { pointAt } from '../curve/bernstein.js';
import { nearest } from '../curve/nearest.js';
import type { Curve, Point } from '../types.js';
import { addScaled, distance, lerp } from '../vector.js';
import { checked, randomPolygon, startingRow, toleranceFor } from './polygon.js';
import { RIGHT, type Task } from './task.js';

/** From points all along `from` to the nearest points of `to`. */
function gapsBetween(from: Curve, to: Curve): [Point, Point][] {
  const steps = 10 * from.length;
  return Array.from({ length: steps + 1 }, (_, i) => {
    const point = pointAt(from, i / steps);
    return [point, nearest(to, point).point];
  });
}

/** A line between the ends of `curve`; for a loop, whose points would pile up there, one across it. */
function straightened(curve: Curve): Curve {
  const [first, last] = [curve[0], curve.at(-1)!];
  return distance(first, last) > extentOf(curve) / 4
    ? curve.map((_, i) => lerp(first, last, i / (curve.length - 1)))
    : startingRow(curve, curve);
}

/** The shapes are compared, both ways, so other control points for the same shape are right too. */
export const match: Task = (random, options) => {
  const { points } = options;
  const target = Array.isArray(options.target) ? options.target : undefined;
  const shifted = (point: Point): Point =>
    addScaled(point, [random(-2, 2), random(-2, 2)], extentOf(points!) / 10);
  const solution = checked(target ?? points?.map(shifted) ?? randomPolygon(random, random(2, 3)));
  const tolerance = toleranceFor(options, 0.15, target ?? points);
  return {
    prompt: ['askMatch'],
    explanation: ['whyMatch'],
    points: [],
    curves: [solution],
    start: checked(points ?? straightened(solution)),
    solution,
    tolerance,
    exact: (answer) => answer,
    grade(answer) {
      const all = [...gapsBetween(answer, solution), ...gapsBetween(solution, answer)];
      const sizes = all.map((gap) => distance(...gap));
      const worst = Math.max(...sizes);
      if (worst <= tolerance) return RIGHT;
      return {
        score: 0,
        feedback: ['offTarget', worst, tolerance],
        faults: [all[sizes.indexOf(worst)][0]],
        gaps: all.filter((_, i) => sizes[i] > tolerance),
      };
    },
  };
};
