import createREGL from 'regl';

export type CreateRegl = typeof createREGL;

/** Calls `use` once regl is at hand. `regl.lean.ts` stands in where it is an add-on. */
export const withRegl = (use: (create: CreateRegl) => void): void => use(createREGL);
