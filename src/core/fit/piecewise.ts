import { extentOf } from '../box.js';
import { fail, quote } from '../error.js';
import type { Curve, Point } from '../types.js';
import { addScaled, distance, lerp, normalize, scale, subtract } from '../vector.js';
import { findCorners, joinCosine, turnsSharply } from './corners.js';
import type { Handles } from './probe.js';
import { fitSpan } from './span.js';
import { distinctSamples } from './stroke.js';
import { heading, type Trace, traceOf } from './trace.js';

/** Below this share of the stroke's size, a tolerance is lost in rounding and counts as zero. */
const FINEST = 1e-9;

/** The cosine of 30°. Pieces that would meet at less are joined smoothly instead. */
const KINK = 0.866;

/** Room for the rounding of the result, as a factor on the tolerance. */
const MARGIN = 0.9999;

const onwardsOf = ([, back]: Handles): Point => scale(normalize(back), -1);

/**
 * About the longest span from `first` that one cubic fits, as its last point and its handles: found
 * by doubling from `guess` points, then halving. `end` fixes the handle of a span reaching `stop`.
 */
function longestSpan(
  trace: Trace,
  first: number,
  stop: number,
  guess: number,
  start?: Point,
  end?: Point,
): [number, Handles] {
  const { arc, tolerance } = trace;
  // Often one cubic goes all the way, and a trial that fails costs little.
  const whole = (!start || stop - first < 2 * guess) && fitSpan(trace, first, stop, [start, end]);
  if (whole) return [stop, whole];

  let good = first;
  let bad = stop + 1;
  let best: Handles | undefined;
  let last = Math.min(stop, first + guess);
  // Stopping within 3% keeps the number of trials the same for spans of any length.
  while (last > good && (bad > stop || bad - good > (good - first) / 32)) {
    const handles = fitSpan(trace, first, last, [start, last < stop ? undefined : end]);
    if (handles) [good, best] = [last, handles];
    else bad = last;
    last = bad > stop ? Math.min(stop, 2 * good - first) : (good + bad) >> 1;
  }
  // A sliver left before the stop would bunch its handles, so two pieces share the way if they can.
  if (good < stop && 4 * (arc[stop] - arc[good]) < arc[good] - arc[first]) {
    for (const share of [0.5, 0.7, 0.85]) {
      const middle = first + Math.ceil(share * (good - first));
      const near = fitSpan(trace, first, middle, [start]);
      if (near && fitSpan(trace, middle, stop, [onwardsOf(near), end])) return [middle, near];
    }
  }
  if (best) return [good, best];

  // One segment always fits, in any directions, with handles no longer than the tolerance.
  last = first + 1;
  const reach = Math.min(tolerance, (arc[last] - arc[first] || tolerance) / 3);
  const back = (last === stop && end) || heading(trace, last, -1);
  return [last, [scale(start ?? heading(trace, first, 1), reach), scale(back, reach)]];
}

/** Fits from corner to corner. `seam` is the direction in which a smooth loop starts and ends. */
function fitTrace(trace: Trace, size: number, seam?: Point): Curve[] {
  const { x, y, source, stroke } = trace;
  const pointAt = (i: number): Point =>
    source[i] || !i ? [...stroke[source[i]]] : addScaled(stroke[0], [x[i], y[i]], size);
  const pieces: Curve[] = [];
  let first = 0;
  let guess = 32;
  let onwards = seam;
  for (const stop of [...findCorners(trace), x.length - 1]) {
    const end = seam && stop === x.length - 1 ? scale(seam, -1) : undefined;
    for (let isFree = first > 0; first < stop; isFree = false) {
      const [last, [a, b]] = longestSpan(
        trace,
        first,
        stop,
        guess,
        isFree ? undefined : onwards,
        end,
      );
      const from = pointAt(first);
      const to = pointAt(last);
      const piece = [from, addScaled(from, a, size), addScaled(to, b, size), to];
      // Too slight a corner is fitted again, smoothly.
      if (isFree && joinCosine(pieces.at(-1)!, piece) > KINK) continue;
      pieces.push(piece);
      onwards = onwardsOf([a, b]);
      guess = 2 * (last - first);
      first = last;
    }
  }
  return pieces;
}

/**
 * Few cubics that follow a stroke within `tolerance` both ways: every sample is that near the curve,
 * and the whole curve is that near the drawn polyline. Joins are G1 except at the stroke's corners.
 * A stroke that ends within the tolerance of its start is closed. The tolerance defaults to 1% of
 * the stroke's size; zero or less gives the polyline itself. A tap gives no pieces.
 */
export function fitStroke(stroke: Point[], { tolerance }: { tolerance?: number } = {}): Curve[] {
  const samples = distinctSamples(stroke);
  const size = extentOf(samples);
  tolerance ??= size / 100;
  if (typeof tolerance !== 'number' || Number.isNaN(tolerance)) {
    fail(`The tolerance must be a number, not ${quote(tolerance)}.`);
  }
  if (!size || tolerance <= FINEST * size) {
    return samples.slice(1).map((to, i) => [0, 1, 2, 3].map((k) => lerp(samples[i], to, k / 3)));
  }

  let share = MARGIN * Math.min(1, tolerance / size);
  const gap = distance(samples[0], samples.at(-1)!) / size;
  // A short dash also ends near its start, but is no loop.
  const isClosed = gap <= Math.min(tolerance / size, 1 / 4);
  if (isClosed && gap) {
    samples.push(samples[0]);
    // The closing segment was never drawn. This near to it is within the tolerance of its ends.
    share = Math.sqrt(share ** 2 - gap ** 2 / 4);
  }

  const trace = traceOf(samples, size, share);
  const last = trace.x.length - 1;
  if (!isClosed) return fitTrace(trace, size);
  if (turnsSharply(trace, last, 0)) {
    const pieces = fitTrace(trace, size);
    if (joinCosine(pieces.at(-1)!, pieces[0]) <= KINK) return pieces;
  }
  return fitTrace(trace, size, normalize(subtract(heading(trace, 0, 2), heading(trace, last, -2))));
}
