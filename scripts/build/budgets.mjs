import { gzipSync } from 'node:zlib';

/**
 * In KB, gzipped. `target` is the size that we want. Where a script is still above it, `ceiling`
 * stops it from growing; lower the ceiling as the script shrinks.
 */
export const BUDGETS = {
  'bezier-curve': { target: 30, ceiling: 64 },
  'bezier-elements': { target: 100, ceiling: 200 },
};

export const gzippedKB = (code) => gzipSync(code, { level: 9 }).length / 1024;
