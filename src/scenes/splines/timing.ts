// When the kinds that pass through the points are at each of them.
import { fail } from '../../core/error.js';
import { naturalSpline, naturalTangents, type NaturalOptions } from '../../core/spline/natural.js';
import type { Span } from '../../core/spline/span.js';
import { timedSpans, timesOf } from '../../core/spline/times.js';
import type { Curve, Point } from '../../core/types.js';
import { addScaled, clamp, scale, subtract } from '../../core/vector.js';
import { remembered } from '../remembered.js';
import { BLOCK, inBlocks, type Stretch } from './blocks.js';
import type { SplineScene } from './scene.js';

export const timingOf = ({ closed, times, ends }: SplineScene): NaturalOptions => ({
  closed,
  ends,
  times: times ?? undefined,
});

const byTiming = <Result>(
  compute: (points: Point[], options: NaturalOptions) => Result,
): ((scene: SplineScene) => Result) =>
  remembered(
    (scene: SplineScene) => compute(scene.points, timingOf(scene)),
    ({ points, closed, times, ends }) => [points, closed, times, ends],
  );

export const timeList = byTiming(timesOf);

/** With equal times a point's effect shrinks by 2 − √3 a piece, and this far off is below rounding. */
const FADE = 30;

interface Untimed extends NaturalOptions {
  points: Point[];
}

/** The points that a block of pieces depends on, and how many of them come before it. */
function around(
  { points, closed }: Untimed,
  { start, end }: Stretch,
): { near: Point[]; lead: number } {
  const lead = closed ? FADE : Math.min(start, FADE);
  const last = closed ? end + FADE : Math.min(points.length - 1, end + FADE);
  const near = Array.from({ length: last - start + lead + 1 }, (_, i) =>
    points.at((start - lead + i) % points.length)!,
  );
  return { near, lead };
}

const naturalBlocks = inBlocks(
  (source: Untimed, block) => {
    const { near, lead } = around(source, block);
    return naturalSpline(near, { ends: source.ends }).slice(lead, lead + block.end - block.start);
  },
  (source, block) => {
    const [first, ...others] = around(source, block).near;
    return [first, ...others, source.ends];
  },
);

export const naturalOf = byTiming((points, options) =>
  options.times || points.length < 8 * BLOCK
    ? naturalSpline(points, options)
    : naturalBlocks({ ...options, points }, points.length - +!options.closed),
);

export const naturalVelocities = byTiming(naturalTangents);

/** Times that are listed, or are x, must rise even at a repeated point, or that could not be moved. */
export function checkTimes(scene: SplineScene): void {
  const list = timeList(scene);
  const isGiven = scene.times === 'x' || Array.isArray(scene.times);
  const repeated = isGiven ? list.find((time, i) => time === list[i - 1]) : undefined;
  if (repeated !== undefined) fail(`Two points have the same time, ${repeated}.`);
}

export const inTime = (scene: SplineScene, pieces: Curve[]): Span[] =>
  timedSpans(pieces, timeList(scene));

/** The time that a piece takes on average. */
export function meanDuration(scene: SplineScene): number {
  const times = timeList(scene);
  return (times.at(-1)! - times[0]) / (times.length - 1) || 1;
}

/** An arrow shows how far its velocity goes in the mean time of a piece. */
export const tipOf = (scene: SplineScene, index: number, velocity: Point): Point =>
  addScaled(scene.points[index], velocity, meanDuration(scene));

/** The velocity whose arrow ends at `tip`. Where x is the time, only the slope is free. */
export function velocityTo(scene: SplineScene, index: number, tip: Point): Point {
  const [x, y] = scale(subtract(tip, scene.points[index]), 1 / meanDuration(scene));
  return scene.times === 'x' ? [1, y / Math.max(x, 0.1)] : [x, y];
}

/** `time`, kept clear of the times on either side, of which one may be missing. */
export function between(time: number, before = -Infinity, after = Infinity, usual = 1): number {
  const gap = Math.min(usual, after - before) / 50;
  return clamp(time, before + gap, after - gap);
}

/** Listed times with one more, `share` of the way through the piece after point `index`. */
export function withTimeAfter(
  scene: SplineScene,
  index: number,
  share: number,
): SplineScene['times'] {
  const { times } = scene;
  if (!Array.isArray(times)) return times;
  const [from, to] = [times[index], times[index + 1]];
  const time =
    to === undefined ? from + meanDuration(scene) : from + clamp(share, 0.05, 0.95) * (to - from);
  return times.toSpliced(index + 1, 0, time);
}
