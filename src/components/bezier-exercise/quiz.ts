// A quiz as plain data, and each step through it as a pure function.
import { makeQuestion, type TaskName } from '../../core/exercise/question.js';
import { checksum } from '../../core/exercise/random.js';
import type { Answer, Grade, Question } from '../../core/exercise/task.js';
import type { Curve, Net, Point } from '../../core/types.js';
import type { Scene } from '../shared/scene/model.js';

export const PHASES = ['open', 'checked', 'solution', 'summary'] as const;

export interface Progress {
  /** The checksum of the questions that this is work on. */
  quiz: number;
  /** The author's, or else the one that was drawn. */
  seed: string;
  /** The best check of each round that has begun. The last is the current round's. */
  scores: number[];
  /** Null until the student moves or chooses something. */
  answer: Answer | null;
  /** How often this round has been checked. */
  checks: number;
  phase: (typeof PHASES)[number];
}

export interface Quiz extends Scene {
  task: TaskName[];
  seed: string;
  rounds: number | null;
  prompt: string;
  points: Point[] | null;
  pieces: Curve[] | null;
  patches: Net[] | null;
  target: Curve | string | null;
  t: number | null;
  tolerance: number | null;
  tries: number | null;
  progress: Progress;
}

/** The current question, and how things stand with it. */
export interface Round {
  task: TaskName;
  question: Question;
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

export const taskAt = ({ task }: Quiz, round: number): TaskName => task[round % task.length];

const optionsOf = ({ points, pieces, patches, target, t, tolerance }: Quiz): object =>
  Object.fromEntries(
    Object.entries({ points, pieces, patches, target, t, tolerance }).filter(
      ([, value]) => value !== null,
    ),
  );

export const checksumOf = (quiz: Quiz): number =>
  checksum([quiz.task, quiz.seed, roundCount(quiz), optionsOf(quiz)]);

export function questionAt(quiz: Quiz, round: number): Question {
  const { seed } = quiz.progress;
  return makeQuestion(taskAt(quiz, round), round ? `${seed}/${round}` : seed, optionsOf(quiz));
}

export function roundOf(quiz: Quiz): Round {
  const { scores, phase, checks, answer: given } = quiz.progress;
  const question = questionAt(quiz, scores.length - 1);
  const answer = given ?? question.start;
  const grade = phase === 'open' ? undefined : question.grade(answer);
  const isRevealed = !!grade && (phase !== 'checked' || grade.score === 1);
  const isOver = isRevealed || checks >= (quiz.tries ?? Infinity);
  return { task: taskAt(quiz, scores.length - 1), question, answer, grade, isRevealed, isOver };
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

/** Checking the same answer twice, or a choice that has not been made, costs no try. */
export function checked(quiz: Quiz): Quiz {
  const { scores, checks } = quiz.progress;
  const { question, answer, grade, isOver } = roundOf(quiz);
  if (grade || isOver) return quiz;
  return withProgress(quiz, {
    scores: scores.with(-1, Math.max(scores.at(-1)!, question.grade(answer).score)),
    checks: checks + (answer ? 1 : 0),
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
