export interface ShortFraction {
  numerator: number;
  /** Positive; 1 for a whole number. */
  denominator: number;
}

/** Any longer, and a fraction is harder to read than its decimal. */
const [LARGEST_NUMERATOR, LARGEST_DENOMINATOR] = [99_999, 4096];

/** The short fraction that `value` is, but for rounding, if there is one. */
export function fractionOf(value: number): ShortFraction | undefined {
  const size = Math.abs(value);
  // The denominators of the continued fraction's convergents, which are the only candidates.
  let [earlier, denominator, rest] = [0, 1, size % 1];
  while (denominator <= LARGEST_DENOMINATOR) {
    const numerator = Math.round(size * denominator);
    if (!(numerator <= LARGEST_NUMERATOR)) return;
    if (Math.abs(numerator / denominator - size) <= 1e-12 * Math.max(1, size))
      return { numerator: Math.sign(value) * numerator + 0, denominator };
    [earlier, denominator] = [denominator, Math.floor(1 / rest) * denominator + earlier];
    rest = (1 / rest) % 1;
  }
}
