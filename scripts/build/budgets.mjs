import { gzipSync } from 'node:zlib';

/**
 * The most that a script may weigh, in KB, gzipped.
 * @type {Record<string, number | undefined>}
 */
export const CEILINGS = { 'bezier-curve': 64, 'bezier-elements': 200 };

/** @type {(code: string | Uint8Array) => number} */
export const gzippedKB = (code) => gzipSync(code, { level: 9 }).length / 1024;
