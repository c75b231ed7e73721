export { bSpline, nurbs } from './b-spline.js';
export { catmullRomSpline, type CatmullRomOptions } from './catmull-rom.js';
export {
  continuity,
  continuityOrders,
  type Continuity,
  type ContinuityOrders,
} from './continuity.js';
export { hermiteSpline } from './hermite.js';
export { insertKnot } from './insert-knot.js';
export type { BSplineOptions, NurbsOptions } from './knots.js';
export type { SplineOptions } from './linear.js';
export { naturalSpline, type NaturalOptions } from './natural.js';
export type { Span } from './span.js';
export { subdivideCurve, type CurveScheme, type SubdivideCurveOptions } from './subdivide.js';
export type { TimedOptions } from './times.js';
