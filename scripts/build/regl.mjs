import { fileURLToPath } from 'node:url';

/** regl's own build without its argument checks and their messages. */
export const REGL = fileURLToPath(import.meta.resolve('regl/dist/regl.unchecked.js'));

/** @type {import('rollup').Plugin} */
export const uncheckedRegl = {
  name: 'unchecked-regl',
  resolveId: (source) => (source === 'regl' ? REGL : null),
};
