// Runs in a lesson's page, after the kit.
import { lessonWords } from './words.js';

/** What adding up needs of a `<bezier-exercise>`. */
export interface Scored {
  score: number;
  rounds: number | null;
  task: string[];
}

const questionsIn = ({ rounds, task }: Scored): number => rounds ?? task.length;

/** Each question counts one, so an exercise weighs as much as it has rounds. */
function tally(exercises: Scored[]): { earned: number; questions: number } {
  let [earned, questions] = [0, 0];
  for (const exercise of exercises) {
    earned += exercise.score * questionsIn(exercise);
    questions += questionsIn(exercise);
  }
  return { earned, questions };
}

/** From 0 to 1. */
function totalScore(exercises: Scored[]): number {
  const { earned, questions } = tally(exercises);
  return questions && earned / questions;
}

/** Writes the page's score into its footer, now and after every change. */
export function showScore(): void {
  const exercises = [...document.querySelectorAll<HTMLElement & Scored>('bezier-exercise')];
  const line = document.querySelector('.lesson-score')!;
  const { say } = lessonWords(document.documentElement.lang);
  const update = (): void => {
    const { earned, questions } = tally(exercises);
    const percent = Math.round(100 * totalScore(exercises));
    const text = say('lessonScore', +earned.toFixed(2), questions, percent);
    // A screen reader would read the same score out again.
    if (questions && line.textContent !== text) line.textContent = text;
  };
  for (const type of ['bezier-score', 'bezier-change']) addEventListener(type, update);
  // Work from another tab reaches the exercises first.
  addEventListener('storage', () => setTimeout(update));
  update();
}
