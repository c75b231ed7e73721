/** `steps + 1` values of `at`, at equal steps from 0 to 1. */
export const stepped = <T>(steps: number, at: (t: number) => T): T[] =>
  Array.from({ length: steps + 1 }, (_, i) => at(i / steps));

/** The indices of a list's first and last entry and, if it is longer than `most`, even steps between. */
export const thinned = (count: number, most: number): number[] =>
  Array.from({ length: Math.min(count, most) }, (_, i) =>
    count > most ? Math.round((i * (count - 1)) / (most - 1)) : i,
  );
