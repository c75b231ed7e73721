export { BezierExercise, type ExerciseResult } from '../components/bezier-exercise/define.js';
export * from './shared.js';
