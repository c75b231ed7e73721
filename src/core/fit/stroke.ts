import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import { checkLimit, MAX_STROKE_SAMPLES } from '../limits.js';
import type { Point } from '../types.js';
import { distance, lerp } from '../vector.js';

/** Checks a stroke and drops repeated samples, which say nothing of its shape. A tap leaves one. */
export function distinctSamples(stroke: Point[]): Point[] {
  checkPoints(stroke);
  checkLimit(stroke.length, MAX_STROKE_SAMPLES, 'samples in a stroke');
  if (stroke[0].length > 2) fail('A stroke has 2D points; these are 3D.');
  // Compacting a copy is several times as quick as growing a list this long.
  const distinct = stroke.slice();
  let count = 0;
  for (let i = 0; i < stroke.length; i++) {
    const x = stroke[i][0];
    const y = stroke[i][1];
    if (Math.abs(x) + Math.abs(y) > 1e300) fail(`Point ${i + 1} is too large to measure from.`);
    if (!i || x !== stroke[i - 1][0] || y !== stroke[i - 1][1]) distinct[count++] = stroke[i];
  }
  distinct.length = count;
  return distinct;
}

/** How far along the stroke each sample lies, from 0 to 1: its chord-length parameter. */
export function lengthShares(stroke: Point[]): number[] {
  let total = 0;
  return stroke
    .map((point, i) => (total += i && distance(point, stroke[i - 1])))
    .map((length) => length / (total || 1));
}

/** The points at the given shares of the stroke's length. */
export function pointsAlong(stroke: Point[], wanted: number[]): Point[] {
  const shares = lengthShares(stroke);
  return wanted.map((share) => {
    const i = shares.findIndex((reached) => reached > share);
    return i < 0
      ? [...stroke.at(-1)!]
      : lerp(stroke[i - 1], stroke[i], (share - shares[i - 1]) / (shares[i] - shares[i - 1]));
  });
}

/** Where the point nearest to (x, y) lies on the segment from the origin to (dx, dy), 0 to 1. */
export const shareOfSegment = (x: number, y: number, dx: number, dy: number): number =>
  Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));

/** The squared distance from (x, y) to the segment from the origin to (dx, dy). */
export function squaredToSegment(x: number, y: number, dx: number, dy: number): number {
  const share = shareOfSegment(x, y, dx, dy);
  return (x - share * dx) ** 2 + (y - share * dy) ** 2;
}
