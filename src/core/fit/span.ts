import type { Point } from '../types.js';
import { findBreach, type Foot, type Guide, type Handles, probeOf } from './probe.js';
import { equations, solve, wish } from './solve.js';
import { heading, seek, type Trace } from './trace.js';

/** So many points steer a fit, however long the span; then every point is checked. */
const GUIDES = 32;
const ROUNDS = 10;
/** What a miss along the curve counts beside one across it: the next projection takes it up. */
const SLIDE = 0.01;
/** How hard a handle is drawn to its direction, beside the guides' total weight. */
const FIXED = 1e4;
const LEANING = 0.002;

function guidesOf({ arc }: Trace, first: number, last: number): Guide[] {
  const length = arc[last] - arc[first];
  const guides = [{ index: first, t: 0, weight: 1 }];
  for (let index = first; length && (index = seek(arc, index, length / GUIDES)) < last;) {
    guides.push({ index, t: (arc[index] - arc[first]) / length, weight: 1 });
  }
  guides.push({ index: last, t: 1, weight: 1 });
  return guides;
}

/**
 * The handles of a cubic from point `first` to point `last` that keeps the tolerance both ways, if
 * one is found. `fixed` holds the unit direction of each handle that has no choice.
 */
export function fitSpan(
  trace: Trace,
  first: number,
  last: number,
  fixed: (Point | undefined)[],
): Handles | undefined {
  const { x, y, arc, tolerance } = trace;
  const limit = tolerance ** 2;
  const guides = guidesOf(trace, first, last);
  const directions = [fixed[0] ?? heading(trace, first, 1), fixed[1] ?? heading(trace, last, -1)];
  // A shorter handle would be smooth only in name.
  const shortest = Math.min((arc[last] - arc[first]) / 8 || tolerance / 8, 2 * tolerance);
  const third = [(x[last] - x[first]) / 3, (y[last] - y[first]) / 3];
  const handles: Handles = [third, [-third[0], -third[1]]];
  const foot: Foot = { t: 0, missX: 0, missY: 0, dx: 0, dy: 0 };

  for (let round = 0, previous = Infinity; round <= ROUNDS; round++) {
    const probe = probeOf(trace, first, last, handles, foot);
    const rows = equations(4, 1e-6);
    let worst = 0;
    let total = 1;
    for (let k = 1; k < guides.length - 1; k++) {
      const guide = guides[k];
      // The first round has no curve to project on: it is plain least squares by chord length.
      const squared = probe(guide.index, guide.t, guides[k - 1].t, round ? 0 : Infinity);
      worst = Math.max(worst, squared);
      // Lawson's reweighting turns least squares towards the least largest error.
      if (round > 1) guide.weight *= 0.2 + Math.sqrt(squared / limit);
      const { missX, missY, dx, dy } = foot;
      const t = (guide.t = foot.t);
      const a = 3 * t * (1 - t) * (1 - t);
      const b = 3 * t * t * (1 - t);
      const speed = Math.sqrt(dx * dx + dy * dy);
      const ux = speed ? dx / speed : 1;
      const uy = speed ? dy / speed : 0;
      const { weight } = guide;
      wish(rows, weight, [-a * uy, a * ux, -b * uy, b * ux, missY * ux - missX * uy]);
      wish(rows, round ? SLIDE * weight : weight, [
        a * ux,
        a * uy,
        b * ux,
        b * uy,
        missX * ux + missY * uy,
      ]);
      total += weight;
    }

    if (round && worst <= limit) {
      const index = findBreach(trace, guides, probe, foot);
      if (!index) return handles;
      const at = guides.findIndex((guide) => guide.index >= index);
      if (guides[at].index > index) guides.splice(at, 0, { index, t: foot.t, weight: 1 });
      else if (round > 2) return;
    } else if (round > 1 && worst > 2.5 * limit && worst > 0.6 * previous) return;
    previous = worst;

    for (let side = 0; side < 2; side++) {
      const [ux, uy] = directions[side];
      const [hx, hy] = handles[side];
      const other = 1 - side;
      const weight = total * (fixed[side] ? FIXED : LEANING);
      wish(rows, weight, [-uy * other, ux * other, -uy * side, ux * side, hx * uy - hy * ux]);
    }
    const step = solve(rows);
    for (let side = 0; side < 2; side++) {
      const [ux, uy] = directions[side];
      const hx = handles[side][0] + step[2 * side];
      const hy = handles[side][1] + step[2 * side + 1];
      const along = Math.max(shortest, hx * ux + hy * uy);
      handles[side] = fixed[side] || along === shortest ? [along * ux, along * uy] : [hx, hy];
    }
  }
}
