// What the author's own tasks share.
import { fail } from '../error.js';
import { verbatim, type Question, type QuestionOptions } from './task.js';
import type { Point } from '../types.js';

export const OWN_GIVENS: (keyof QuestionOptions)[] = ['solution', 'feedback', 'explanation'];

/** A question with no givens of its own: the author's prompt and figure supply them. */
export function ownParts(
  prompt: string,
  { solution, explanation = '' }: QuestionOptions,
): Pick<Question, 'prompt' | 'explanation' | 'points' | 'givens' | 'shapes' | 'steps'> {
  if (solution === undefined || solution === '') fail('Your own question needs a solution.');
  return {
    prompt: [prompt],
    explanation: verbatim(explanation),
    points: [],
    givens: [],
    shapes: [],
    steps: () => [],
  };
}

/** The author's names for the answer, which must be one for each of `count` things. */
export function unknownsFor({ unknowns }: QuestionOptions, count: number): string[] | undefined {
  if (unknowns && unknowns.length !== count)
    fail(`unknowns has ${unknowns.length} names, but the solution has ${count}.`);
  return unknowns;
}

/** Tells a wrong answer the author's feedback where ours would only say that it is wrong. */
export const withFeedback = (question: Question<Point[]>, text?: string): Question<Point[]> => ({
  ...question,
  grade(answer) {
    const grade = question.grade(answer);
    const isPlainlyWrong = ['wrong', 'wrongAt'].includes(grade.feedback[0]);
    return text && isPlainlyWrong ? { ...grade, feedback: verbatim(text) } : grade;
  },
});
