import fc from 'fast-check';

// One seed, so that a failure can be repeated; SEED in the environment tries another.
fc.configureGlobal({ seed: Number(globalThis.process?.env.SEED ?? 1962), numRuns: 100 });

const coordinate = fc.integer({ min: -10_000, max: 10_000 }).map((value) => value / 1000);
export const unit = fc.integer({ min: 0, max: 1000 }).map((value) => value / 1000);
export const point = (size = 2) => fc.array(coordinate, { minLength: size, maxLength: size });
export const points = (minLength, maxLength, size = 2) =>
  fc.array(point(size), { minLength, maxLength });

export { fc };
