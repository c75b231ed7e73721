// What an exercise says, for the element and for exports alike.
import type { Formula, Phrase, Question } from '../../core/exercise/task.js';
import type { Words } from '../../strings/words.js';
import { scoreOf, type Quiz, type Round } from './quiz.js';
import { writerFor } from './writing.js';

export const percent = (score: number): number => Math.round(score * 100);

export const sentences = (
  quiz: Quiz,
  question: Question,
  words: Words,
  ...phrases: (Phrase | false | undefined)[]
): string =>
  phrases
    .flatMap((phrase) => (phrase && writerFor(question, words, quiz.names).phrase(phrase)) || [])
    .join(' ');

export const promptOf = (quiz: Quiz, { question }: Round, words: Words): string =>
  quiz.progress.phase === 'summary'
    ? words.say('total', percent(scoreOf(quiz)))
    : quiz.prompt || sentences(quiz, question, words, question.prompt, question.advice);

/** The author's prompt cannot know the numbers that a seed chose, so then those are listed too. */
export function givensOf(
  quiz: Quiz,
  question: Question,
  words: Words,
  hasOwnPrompt: boolean,
): string[] {
  const { givens, t, parameters = t === undefined ? {} : { t } } = question;
  const listed = Object.entries(
    hasOwnPrompt && (givens.length || quiz.t === null) ? parameters : {},
  );
  const lines = listed.map(([name, value]): Formula => [`${name} = `, value]);
  return [...givens, ...lines].map(writerFor(question, words, quiz.names).formula);
}

export function feedbackOf(quiz: Quiz, { question, grade }: Round, words: Words): string {
  const { phase, checks } = quiz.progress;
  if (!grade) return '';
  if (phase === 'solution') return sentences(quiz, question, words, question.explanation);
  if (grade.score === 1)
    return sentences(quiz, question, words, grade.feedback, question.explanation);
  const left: Phrase | false = !!quiz.tries && ['triesLeft', Math.max(0, quiz.tries - checks)];
  return sentences(quiz, question, words, grade.feedback, grade.where, left);
}

export const captionsOf = (question: Question, words: Words): string[] =>
  question.captions?.map(writerFor(question, words).formula) ??
  question.choices?.map(words.name) ??
  [];

/** What each point or row of the answer is called, by the author's names for the givens. */
export const rowNamesOf = ({ names }: Quiz, question: Question, words: Words): string[] =>
  question.names.map((name) => writerFor(question, words, names).formula([name]));

/** What each box of a row is called. */
export const columnsOf = ({ isTable }: Question, row: unknown[]): string[] =>
  row.map((_, i) => (!isTable ? 'xyz'[i] : row.length > 1 ? `${i + 1}` : ''));

/** The lines of each step of the worked solution. */
export const workingOf = (quiz: Quiz, question: Question, words: Words): string[][] =>
  question
    .steps()
    .map(({ formulas }) => formulas.map(writerFor(question, words, quiz.names).formula));
