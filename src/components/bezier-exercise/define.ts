import { define } from '../shared/define.js';
import { BezierExercise, type ExerciseResult } from './element.js';
import { HOSTED } from './hosted.js';

for (const [name, scene] of Object.entries(HOSTED)) define(`bezier-exercise-${name}`, scene);
define('bezier-exercise', BezierExercise);

export { BezierExercise, type ExerciseResult };

declare global {
  interface HTMLElementTagNameMap {
    'bezier-exercise': BezierExercise;
  }
  interface GlobalEventHandlersEventMap {
    'bezier-score': CustomEvent<ExerciseResult>;
  }
}
