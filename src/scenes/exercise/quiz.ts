// A quiz as plain data, and each step through it as a pure function.
import { makeQuestion } from '../../core/exercise/question.js';
import { checksum } from '../../core/exercise/random.js';
import type { Answer, Grade, Question, QuestionOptions, Typed } from '../../core/exercise/task.js';
import { TASKS, type TaskName } from '../../core/exercise/tasks/table.js';
import { valuesOf } from '../../core/exercise/typed.js';
import type { Point } from '../../core/types.js';
import type { Scene } from '../model.js';
import type { StringKey } from '../../strings/table.js';
import { remembered } from '../remembered.js';

export const PHASES = ['open', 'checked', 'solution', 'summary'] as const;

export interface Progress {
  /** The checksum of the questions that this is work on. */
  quiz: number;
  /** The author's, or else the one that was drawn. */
  seed: string;
  /** The best check of each round that has begun. The last is the current round's. */
  scores: number[];
  /** Null until the student moves, types or chooses something. */
  answer: Answer | Typed | null;
  /** How often this round has been checked. */
  checks: number;
  phase: (typeof PHASES)[number];
}

/** What the author fixed of the questions. Null leaves it to the seed. */
export type Givens = {
  [Name in keyof QuestionOptions]-?: NonNullable<QuestionOptions[Name]> | null;
};

export interface Quiz extends Scene, Givens {
  task: TaskName[];
  seed: string;
  rounds: number | null;
  prompt: string;
  tries: number | null;
  /** The tag of the scene that the author's own question shows, and perhaps a preset of it. */
  figure: string | null;
  /** The text of `points` or `src`, which a figure reads in its own way. */
  geometry: string | null;
  names: string[] | null;
  progress: Progress;
}

/** The current question, and how things stand with it. */
export interface Round {
  task: TaskName;
  question: Question;
  /** What was typed is read as numbers, with NaN for a blank. */
  answer: Answer;
  /** Only once the answer has been checked. */
  grade?: Grade;
  /** It was answered rightly or given up, so nothing needs hiding. */
  isRevealed: boolean;
  /** It takes no more answers. */
  isOver: boolean;
}

const FRESH_ROUND = { answer: null, checks: 0, phase: 'open' } as const;

export const roundCount = ({ rounds, task }: Quiz): number => rounds ?? task.length;

/** Whether the author writes the question and its solution. */
export const isOwn = (task: TaskName): boolean => TASKS[task].givens.includes('solution');

/** With any of these there is one question, whatever the seed. */
const FIGURES: (keyof Givens)[] = ['points', 'pieces', 'patches', 'net', 'solution'];

/** Whether starting again brings the same question back. */
export const isFixed = (quiz: Quiz): boolean =>
  !!quiz.seed || Array.isArray(quiz.target) || FIGURES.some((name) => quiz[name] !== null);

export const titleOf = ({ task, question }: Pick<Round, 'task' | 'question'>): StringKey =>
  (question.title ?? task) as StringKey;

export const taskAt = ({ task }: Quiz, round: number): TaskName => task[round % task.length];

/** Saved work holds a checksum of these in this order, so new ones go at the end. */
export const GIVENS = (
  'points pieces patches target t tolerance entry net tangents degree knots u v index ' +
  'solution choices unknowns'
).split(' ') as (keyof Givens)[];

/** These can be reworded without making other questions. */
export const WORDINGS: (keyof Givens)[] = ['feedback', 'explanation'];

const optionsOf = (quiz: Quiz, names = GIVENS): QuestionOptions =>
  Object.fromEntries(names.flatMap((name) => (quiz[name] === null ? [] : [[name, quiz[name]]])));

export const checksumOf = (quiz: Quiz): number =>
  checksum([quiz.task, quiz.seed, roundCount(quiz), optionsOf(quiz)]);

export function questionAt(quiz: Quiz, round: number): Question {
  const { seed } = quiz.progress;
  return makeQuestion(
    taskAt(quiz, round),
    round ? `${seed}/${round}` : seed,
    optionsOf(quiz, [...GIVENS, ...WORDINGS]),
  );
}

export const roundOf = remembered((quiz: Quiz): Round => {
  const { scores, phase, checks, answer: given } = quiz.progress;
  const question = questionAt(quiz, scores.length - 1);
  const answer = Array.isArray(given) ? valuesOf(given) : (given ?? question.start);
  const grade = phase === 'open' ? undefined : question.grade(given ?? answer);
  const isRevealed = !!grade && (phase !== 'checked' || grade.score === 1);
  const isOver = isRevealed || checks >= (quiz.tries ?? Infinity);
  return { task: taskAt(quiz, scores.length - 1), question, answer, grade, isRevealed, isOver };
});

/** The points to draw. A right answer is made exact, or what is measured would contradict the mark. */
export function shownPoints({ question, answer, grade, isRevealed }: Round): Point[] {
  if (question.choices) return [];
  if (!isRevealed) return answer as Point[];
  return ((grade!.score === 1 && question.exact?.(answer)) || question.solution) as Point[];
}

export const isLastRound = (quiz: Quiz): boolean => quiz.progress.scores.length >= roundCount(quiz);

export const scoreOf = (quiz: Quiz): number =>
  quiz.progress.scores.reduce((sum, score) => sum + score) / roundCount(quiz);

export const withProgress = (quiz: Quiz, changes: Partial<Progress>): Quiz => ({
  ...quiz,
  progress: { ...quiz.progress, ...changes },
});

export const started = (quiz: Quiz): Quiz =>
  withProgress(quiz, {
    quiz: checksumOf(quiz),
    seed: quiz.seed || Math.random().toString(36).slice(2, 10),
    scores: [0],
    ...FRESH_ROUND,
  });

export const answered = (quiz: Quiz, answer: Answer | Typed): Quiz =>
  withProgress(quiz, { answer, phase: 'open' });

/** Checking the same answer twice, a choice that has not been made, or empty boxes, costs no try. */
export function checked(quiz: Quiz): Quiz {
  const { scores, checks } = quiz.progress;
  const { question, answer, grade, isOver } = roundOf(quiz);
  if (grade || isOver) return quiz;
  const isAttempt = Array.isArray(answer) ? answer.flat().some(Number.isFinite) : !!answer;
  return withProgress(quiz, {
    scores: scores.with(
      -1,
      Math.max(scores.at(-1)!, question.grade(quiz.progress.answer ?? answer).score),
    ),
    checks: checks + +isAttempt,
    phase: 'checked',
  });
}

export const advanced = (quiz: Quiz): Quiz =>
  withProgress(
    quiz,
    isLastRound(quiz)
      ? { phase: 'summary' }
      : { scores: [...quiz.progress.scores, 0], ...FRESH_ROUND },
  );
