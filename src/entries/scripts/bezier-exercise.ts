import { BezierExercise } from '../bezier-exercise.js';
import { evaluate } from '../../core/curve/index.js';
import { makeQuestion } from '../../core/exercise/index.js';
import { continuity } from '../../core/spline/index.js';
import { findSeams } from '../../core/surface/index.js';
import { expose } from './expose.js';

expose({ BezierExercise }, { evaluate, continuity, findSeams, makeQuestion });
