export { BezierSurface } from '../components/bezier-surface/define.js';
export * from './shared.js';
