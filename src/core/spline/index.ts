export { bSpline, nurbs } from './b-spline.js';
export { catmullRomSpline, type CatmullRomOptions } from './catmull-rom.js';
export { continuity, type Continuity } from './continuity.js';
export { hermiteSpline } from './hermite.js';
export { insertKnot } from './insert-knot.js';
export type { BSplineOptions, NurbsOptions } from './knots.js';
export type { SplineOptions } from './linear.js';
export { naturalSpline } from './natural.js';
export type { Span } from './span.js';
