import type { Curve, Net, Point } from '../types.js';
import type { Random } from './random.js';

/** The points that the student placed, or the name of the choice that they made. */
export type Answer = Point[] | string;

/** A key of the string table and the values for its blanks, so that it can be translated. */
export type Message = [key: string, ...values: (string | number)[]];

export interface Grade {
  /** From 0 to 1. Only a right answer gets 1. */
  score: number;
  feedback: Message;
  /** The points at fault. */
  faults?: Point[];
  /** Polylines that measure the fault. */
  gaps?: Point[][];
  /** Polylines that lead towards the answer. */
  hints?: Point[][];
}

/** What an author may fix. Whatever is left out comes from the seed. */
export interface QuestionOptions {
  points?: Point[];
  pieces?: Curve[];
  patches?: Net[];
  /** The curve to match, or a word for what to ask: `g1`, `c1`, `degree`, `kind` or a kind. */
  target?: Curve | string;
  t?: number;
  /** In scene units. */
  tolerance?: number;
}

export interface Question<A extends Answer = Answer> {
  prompt: Message;
  /** Why the solution is what it is. */
  explanation: Message;
  /** The points that are given, and the curves. */
  points: Point[];
  curves: Curve[];
  start: A;
  solution: A;
  tolerance: number;
  choices?: string[];
  t?: number;
  /** The curve, pieces or patches that an answer makes, if they are more than the answer. */
  figure?(answer: A): Curve | Curve[] | Net[];
  /** The inverse of `figure`. */
  answerIn?(figure: Curve | Curve[] | Net[]): A;
  /** For a right answer, the exact one beside it, where that need not be `solution`. */
  exact?(answer: A): A;
  grade(answer: A): Grade;
}

/** Proposes a question. One that starts solved is turned down, and the task is asked again. */
export type Task<A extends Answer = Point[]> = (
  random: Random,
  options: QuestionOptions,
) => Question<A>;

export const RIGHT: Grade = { score: 1, feedback: ['right'] };
