export { BezierCurve } from '../components/bezier-curve/define.js';
export * from './shared.js';
