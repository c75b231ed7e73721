export type { Curve, Net, Point } from './types.js';
export { BezierError } from './error.js';
export * from './curve/index.js';
export * from './spline/index.js';
export * from './fit/index.js';
export * from './surface/index.js';
export * from './mesh/index.js';
export * from './formats/index.js';
export * from './exercise/index.js';
