import { boxOf, extentOf } from '../box.js';
import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import { checkLimit } from '../limits.js';
import type { Point } from '../types.js';
import { cross2, distance, dot, length, subtract } from '../vector.js';
import { oneOf, type Random } from './random.js';
import type { QuestionOptions } from './task.js';

export const MOST_POINTS = 21;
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

/** Whole points about two apart, with a plain bend at each. */
export function randomZigzag(random: Random, count: number): Point[] {
  const points: Point[] = [];
  while (points.length < count) {
    const next = [2 * points.length + random(0, 1), random(0, 6)];
    const [leg, before] = differences([...points, next]).reverse();
    if (!leg || (Math.abs(leg[1]) > 1 && (!before || Math.abs(cross2(before, leg)) > 3)))
      points.push(next);
  }
  return points;
}

/** The author's polygon, or else a quadratic's or a cubic's. */
export const polygonFor = (random: Random, { points }: QuestionOptions): Point[] =>
  checked(points ?? randomPolygon(random, random(2, 3)));

/** The author's parameter, or else one that suits working by hand. */
export function parameterFor(random: Random, given?: number, name = 't'): number {
  const value = given ?? oneOf(random, [1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4]);
  return value >= 0 && value <= 1 ? value : fail(`${name} must be from 0 to 1.`);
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

/** Starting places in rows beneath all of `seen`, so that none begins near its solution. */
export function trayFor(seen: Point[], count: number): Point[] {
  const [[left, bottom], [right]] = boxOf(seen);
  const size = extentOf(seen) || BOARD_SIZE;
  const columns = Math.ceil(count / Math.ceil(count / 8));
  return Array.from({ length: count }, (_, i) => [
    (left + right) / 2 + (((i % columns) - (columns - 1) / 2) * size) / 6,
    bottom - (size / 8) * (1 + Math.floor(i / columns)),
  ]);
}

/** Whether `t` lies on a tick of a leg that is ruled in so many parts. */
export const isOnTick = (t: number, parts: number): boolean =>
  Math.abs(t * parts - Math.round(t * parts)) < 1e-9;

/** Into how many equal parts to rule a leg, with a tick at `t` where that can be. */
export const rulingFor = (t: number): number =>
  [12, 10, 8, 9, 11, 14].find((parts) => isOnTick(t, parts)) ?? 10;

/** How far along a leg the point nearest to `at` is. */
export function shareOf([from, to]: Point[], at: Point): number {
  const leg = subtract(to, from);
  return dot(subtract(at, from), leg) / dot(leg, leg) || 0;
}
