export { BezierFit } from '../components/bezier-fit.js';
export * from './shared.js';
