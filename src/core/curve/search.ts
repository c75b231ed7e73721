/**
 * Parameters from 0 to 1 that resolve a curve of `count` points. They crowd towards the ends,
 * where a polynomial can turn fastest.
 */
export function gridFor(count: number): number[] {
  const steps = 48 + 2 * count;
  return Array.from({ length: steps + 1 }, (_, i) => (1 - Math.cos((Math.PI * i) / steps)) / 2);
}

/** Where `f` has its local minima on [0, 1], ends included, for a curve of `count` points. */
export function minima(f: (t: number) => number, count: number, finest = 1e-15): number[] {
  const grid = gridFor(count);
  const values = grid.map((t) => f(t));
  return grid.flatMap((best, i) => {
    let least = values[i];
    if (values[i - 1] <= least || values[i + 1] < least) return [];
    // Halving steps need no derivative, so they also find the tip of a V.
    for (let step = grid[1] * grid.length; step > finest; step /= 2) {
      for (const t of [best - step, best + step]) {
        const value = t > (grid[i - 1] ?? 0) && t < (grid[i + 1] ?? 1) ? f(t) : least;
        if (value < least) [best, least] = [t, value];
      }
    }
    return [best];
  });
}

/** Where `f` is least on [0, 1]. */
export const lowest = (f: (t: number) => number, count: number): number =>
  minima(f, count).reduce((best, t) => (f(t) < f(best) ? t : best));
