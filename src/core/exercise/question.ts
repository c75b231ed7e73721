import { fail, quote } from '../error.js';
import { seeded } from './random.js';
import type { Question, QuestionOptions } from './task.js';
import { TASKS, type TaskName } from './tasks/table.js';

const MOST_PROPOSALS = 20;

/** The question that a seed stands for. It starts with a score of 0, and its solution scores 1. */
export function makeQuestion(
  task: TaskName,
  seed: string | number,
  options: QuestionOptions = {},
): Question {
  if (!Object.hasOwn(TASKS, task)) {
    fail(`${quote(task)} is unknown. The tasks are: ${Object.keys(TASKS).join(', ')}.`);
  }
  if (!((options.tolerance ?? 1) > 0)) fail('The tolerance must be more than 0.');
  const { entries, propose } = TASKS[task];
  const way = entries.find((name) => name === options.entry) ?? entries[0];
  const entry = way === 'type' ? way : 'drag';
  const random = seeded(`${task} ${seed}`);
  for (let i = 0; i < MOST_PROPOSALS; i++) {
    const question: Question = propose(random, { ...options, entry });
    if (!question.grade(question.start).score) return question;
  }
  return fail(`This ${task} question starts solved. Change its points or lower its tolerance.`);
}
