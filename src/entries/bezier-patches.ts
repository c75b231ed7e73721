export { BezierPatches } from '../components/bezier-patches/define.js';
export * from './shared.js';
