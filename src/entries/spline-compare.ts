export { SplineCompare } from '../components/spline-compare/define.js';
export * from './shared.js';
