export { SplineCompare } from '../components/spline-compare.js';
export * from './shared.js';
