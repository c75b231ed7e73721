export { BezierFit } from '../components/bezier-fit/define.js';
export * from './shared.js';
