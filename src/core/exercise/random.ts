/** Picks a whole number from `low` to `high`, both included. */
export type Random = (low: number, high: number) => number;

/** Saved work holds only its seed, so these numbers must never change. */
export function seeded(seed: string): Random {
  let state = 0;
  const mix = (value: number): number => {
    value = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
    return Math.imul(value ^ (value >>> 16), 0x45d9f3b) >>> 0;
  };
  for (const letter of seed) state = mix(state + letter.codePointAt(0)!);
  return (low, high) => {
    state = (state + 0x9e3779b9) >>> 0;
    return low + Math.floor((mix(state) / 2 ** 32) * (high - low + 1));
  };
}

/** Tells one value from another in a few digits. */
export const checksum = (value: unknown): number => seeded(JSON.stringify(value))(0, 1e9);

export const oneOf = <T>(random: Random, items: T[]): T => items[random(0, items.length - 1)];
