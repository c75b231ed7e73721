export { BezierExercise, type ExerciseResult } from '../components/bezier-exercise.js';
export * from './shared.js';
