import type { Curve } from '../types.js';
import { add, dot, normalize, subtract } from '../vector.js';
import { armOf, heading, type Trace } from './trace.js';

/** The cosine of 55°, the least turn of the stroke that makes a corner: a hexagon has six. */
const CORNER = 0.574;

/** The cosine of 40°. From very near less will do: rounding to pixels cuts a right angle in two. */
const NEAR_CORNER = 0.766;

/** The cosine of the angle by which one piece turns into the next. */
export const joinCosine = (before: Curve, after: Curve): number =>
  dot(normalize(subtract(before.at(-1)!, before.at(-2)!)), normalize(subtract(after[1], after[0])));

function isSharp(trace: Trace, before: number, after: number, arms: number): boolean {
  const back = heading(trace, before, -arms);
  const on = heading(trace, after, arms);
  return back[0] * on[0] + back[1] * on[1] >= -(arms < 1 ? NEAR_CORNER : CORNER);
}

/**
 * Whether the stroke turns sharply between arriving at `before` and leaving `after`, seen from very
 * near, which rules out a tight bend, as well as from further off, which rules out a wobble.
 */
export const turnsSharply = (trace: Trace, before: number, after: number): boolean =>
  [2, 1, 1 / 3].every((arms) => isSharp(trace, before, after, arms));

/** The indices of the stroke's corners, in order. A hook at either end is not one. */
export function findCorners(trace: Trace): number[] {
  const { x, y, arc, source } = trace;
  const arm = armOf(trace);
  const end = arc.at(-1)! - arm;
  const corners: number[] = [];
  for (let i = 1, next = arm; arc[i] < end; i++) {
    if (arc[i] < next || !source[i]) continue;
    if (!isSharp(trace, i, i, 1)) {
      // The answer hardly changes over so short a way, however many samples lie in it.
      next = arc[i] + arm / 16;
      continue;
    }
    if (!turnsSharply(trace, i, i)) continue;
    const last = corners.at(-1);
    if (last && arc[i] - arc[last] < arm) {
      // Neighbours see the same corner: keep the one that juts out furthest.
      const inwards = add(heading(trace, i, -1), heading(trace, i, 1));
      if (dot(inwards, [x[i] - x[last], y[i] - y[last]]) >= 0) continue;
      corners.pop();
    }
    corners.push(i);
  }
  return corners;
}
