export { BezierSurface } from '../components/bezier-surface.js';
export * from './shared.js';
