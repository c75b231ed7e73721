export { BezierPatches } from '../components/bezier-patches.js';
export * from './shared.js';
