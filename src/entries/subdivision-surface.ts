export { SubdivisionSurface } from '../components/subdivision-surface.js';
export * from './shared.js';
