export { BezierCurve } from './bezier-curve.js';
export { SplineCompare } from './spline-compare.js';
export { BezierFit } from './bezier-fit.js';
export { BezierSurface } from './bezier-surface.js';
export { BezierPatches } from './bezier-patches.js';
export { SubdivisionSurface } from './subdivision-surface.js';
export { BezierExercise, type ExerciseResult } from './bezier-exercise.js';
export * from './shared.js';
