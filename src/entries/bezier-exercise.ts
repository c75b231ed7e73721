export { BezierExercise } from '../components/bezier-exercise/define.js';
export * from './shared.js';
