import { boxOf, extentOf } from '../box.js';
import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import { checkLimit } from '../limits.js';
import type { Point } from '../types.js';
import { cross2, distance, length, subtract } from '../vector.js';
import type { Random } from './random.js';
import type { QuestionOptions } from './task.js';

const MOST_POINTS = 21;
/** The diagonal of a generated figure, roughly. */
const BOARD_SIZE = 9;

const differences = (points: Point[]): Point[] =>
  points.slice(1).map((point, i) => subtract(point, points[i]));

/** Grid points across the board, with a plain bend at each, whose curve has its full degree. */
export function randomPolygon(random: Random, degree: number): Point[] {
  for (;;) {
    const points = Array.from({ length: degree + 1 }, (_, i) => [
      degree > 3 ? (degree > 4 ? 1.5 : 2) * i : Math.round((7 * i) / degree) + random(0, 1),
      random(0, 5),
    ]);
    const legs = differences(points);
    let highest = legs;
    while (highest.length > 1) highest = differences(highest);
    const isPlain = (leg: Point, i: number): boolean =>
      length(leg) >= 2 && (!i || Math.abs(cross2(legs[i - 1], leg)) > 2 * length(leg));
    if (legs.every(isPlain) && length(highest[0]) > 2) return points;
  }
}

/** Refuses an author's points if no question can be set on them. */
export function checked(points: Point[]): Point[] {
  checkPoints(points, 2);
  if (points[0].length > 2) fail('The points of this question must be in the plane.');
  checkLimit(points.length, MOST_POINTS, 'points in a question');
  return extentOf(points) ? points : fail('The points of a question must not all coincide.');
}

/** The author's tolerance, or else `usual`, scaled from the board to the author's figure. */
export function toleranceFor(
  { tolerance }: QuestionOptions,
  usual: number,
  authored?: Point[],
): number {
  const size = authored ? extentOf(authored) : BOARD_SIZE;
  if (tolerance! < size / 1e5) fail('The tolerance is too fine for any pointer or key to meet.');
  return tolerance ?? (authored ? (usual * size) / BOARD_SIZE : usual);
}

/** A level row of starting places, one for each point of `solution`, clear of the figure's points. */
export function startingRow(points: Point[], solution: Point[]): Point[] {
  const [[left, bottom], [right, top]] = boxOf(points);
  const size = extentOf(points);
  const width = Math.max(right - left, size / 2);
  const rows = [bottom, top, (bottom + top) / 2, bottom + size / 4].map((y) =>
    solution.map((_, i) => [left + (width * (i + 1)) / (solution.length + 1), y]),
  );
  const clearances = rows.map((row) =>
    Math.min(...row.flatMap((a) => [...points, ...solution].map((b) => distance(a, b)))),
  );
  return rows[clearances.indexOf(Math.max(...clearances))];
}
