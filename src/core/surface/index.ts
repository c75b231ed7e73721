export { evaluatePatch, patchNormal } from './evaluate.js';
export { tessellate, type Mesh } from './tessellate.js';
