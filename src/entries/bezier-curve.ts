export { BezierCurve } from '../components/bezier-curve.js';
export * from './shared.js';
