import type { Point } from '../../core/types.js';

/** Values in rows, one a sample. NaN is nothing at all, which is below every level. */
export interface Field {
  values: Float32Array;
  width: number;
}

/** Douglas and Peucker's method: as few of the points as keep the path within `tolerance`. */
export function simplify(path: Point[], tolerance: number): Point[] {
  const kept = [path[0]];
  const keepUpTo = (first: number, last: number): void => {
    const [x, y] = path[first];
    const [dx, dy] = [path[last][0] - x, path[last][1] - y];
    let [worst, at] = [tolerance, 0];
    for (let i = first + 1; i < last; i++) {
      const [px, py] = [path[i][0] - x, path[i][1] - y];
      const t = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
      const miss = Math.hypot(px - t * dx, py - t * dy);
      if (miss > worst) [worst, at] = [miss, i];
    }
    if (!at) return void kept.push(path[last]);
    keepUpTo(first, at);
    keepUpTo(at, last);
  };
  keepUpTo(0, path.length - 1);
  return kept;
}

/** Rounds off the stairs that samples leave along a hard edge. */
const smoothed = (loop: Point[]): Point[] =>
  loop.map((point, i) => {
    const [before, after] = [loop.at(i - 1)!, loop[(i + 1) % loop.length]];
    return point.map((value, axis) => (before[axis] + value + after[axis]) / 3);
  });

/** To the right, down, left and up. */
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** The loops around the samples above `level`. Holes run the other way round, so they stay unfilled. */
export function contours({ values, width }: Field, level: number): Point[][] {
  const valueAt = (x: number, y: number): number =>
    x < 0 || x >= width ? NaN : values[y * width + x];
  const isIn = (x: number, y: number): boolean => valueAt(x, y) > level;
  const walked = new Set<number>();

  /** Walks from a sample whose upper neighbour is outside, keeping the outside to its left. */
  const loopFrom = (x: number, y: number): Point[] => {
    const loop: Point[] = [];
    for (let heading = 0; heading || !walked.has(y * width + x);) {
      if (!heading) walked.add(y * width + x);
      const [[dx, dy], [outX, outY]] = [STEPS[heading], STEPS[(heading + 3) % 4]];
      const share = (valueAt(x, y) - level) / (valueAt(x, y) - valueAt(x + outX, y + outY)) || 0.5;
      loop.push([x + share * outX, y + share * outY]);
      if (!isIn(x + dx, y + dy)) heading = (heading + 1) % 4;
      else if (!isIn(x + dx + outX, y + dy + outY)) [x, y] = [x + dx, y + dy];
      else [x, y, heading] = [x + dx + outX, y + dy + outY, (heading + 3) % 4];
    }
    return loop;
  };

  const loops: Point[][] = [];
  for (let i = 0; i < values.length; i++) {
    const isTop = values[i] > level && !(i >= width && values[i - width] > level);
    if (isTop && !walked.has(i)) loops.push(smoothed(loopFrom(i % width, Math.floor(i / width))));
  }
  return loops;
}
