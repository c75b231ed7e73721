export { evaluatePatch, patchNormal } from './evaluate.js';
export { tessellate, type Mesh } from './tessellate.js';
export type { Edge } from './edges.js';
export { findSeams, type Seam } from './seams.js';
export type { NurbsSurface } from './nurbs.js';
export { evaluateNurbsSurface, tessellateNurbsSurface } from './nurbs-pieces.js';
