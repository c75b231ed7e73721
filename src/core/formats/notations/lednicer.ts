import type { Point } from '../../types.js';

/** Lednicer's airfoil: the upper side, then the lower, each from the leading edge to the trailing. */
export function outlineOf(sides: Point[], [upper, lower]: number[]): Point[] | undefined {
  const isCounted =
    upper + lower === sides.length && Number.isInteger(upper) && upper > 1 && lower > 1;
  if (!isCounted) return;
  const [[start], [end], [restart], [last]] = [0, upper - 1, upper, -1].map((i) => sides.at(i)!);
  if (Math.abs(restart - start) + Math.abs(last - end) >= (end - start) / 10) return;
  const isShared = `${sides[0]}` === `${sides[upper]}`;
  return [...sides.slice(0, upper).reverse(), ...sides.slice(upper + +isShared)];
}
