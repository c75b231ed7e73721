import { createGpu } from './gpu.js';

export type CreateGpu = typeof createGpu;

/** Calls `use` once the code for WebGL is at hand. `webgl.lean.ts` stands in where it is an add-on. */
export const withWebGL = (use: (create: CreateGpu) => void): void => use(createGpu);
