const written = (value) =>
  value.toLocaleString(
    'en',
    Math.abs(value) < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );

export const ms = (value) => (value < 0.1 ? `${written(value * 1000)} µs` : `${written(value)} ms`);

/**
 * Prints one figure, with its target (`atLeast` or `atMost`) where it has one, met or not.
 * `unit` defaults to a ratio's "×"; `detail` gives the readings behind the figure.
 */
export function report(name, value, { atLeast, atMost, unit = '×', detail = '' } = {}) {
  let verdict = '';
  if (atLeast !== undefined || atMost !== undefined) {
    const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
    process.send?.(met);
    const target = atLeast === undefined ? `≤ ${written(atMost)}` : `≥ ${written(atLeast)}`;
    verdict = `${(target + unit).padEnd(11)} ${met ? 'met' : 'NOT MET'}`;
  }
  const figure = (written(value) + unit).padStart(10);
  console.log(`  ${name.padEnd(52)}${figure}  ${verdict.padEnd(20)} ${detail}`.trimEnd());
}

/** Prints how many times as fast as the peer we are, from the result of `time({ ours, peer })`. */
export function reportSpeed(name, { ours, peer }, atLeast) {
  report(name, peer / ours, { atLeast, detail: `${ms(ours)} against ${ms(peer)}` });
}

/** Prints the cost of ten times the input, from the result of `time({ small, large })`. */
export function reportGrowth(name, { small, large }, atMost = 12) {
  report(name, large / small, { atMost, detail: `${ms(small)}, then ${ms(large)}` });
}
