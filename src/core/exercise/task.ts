import type { Curve, Net, Point } from '../types.js';
import type { Random } from './random.js';
import type { Shape } from './shapes.js';

/** The points or rows of numbers that the student gave, or the name of the choice that they made. */
export type Answer = Point[] | string;

/** Rows of entries as they were typed, so that `1.50` and `3/2` can be told apart. */
export type Typed = (string | number)[][];

export type Entry = 'drag' | 'type' | 'choose';

/** A key of the string table and the values for its blanks, so that it can be translated. */
export type Message = [key: string, ...values: (string | number)[]];

/** Symbols, numbers and points in a row. It reads the same in every language. */
export type Formula = (string | number | Point)[];

/** A message whose blanks may also take a point or a list of them. */
export type Phrase = [key: string, ...values: (string | number | Point | Point[])[]];

/** One step of a worked solution. Its shapes are drawn over those of the steps before it. */
export interface Step {
  formulas: Formula[];
  shapes: Shape[];
}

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
  /** Follows the feedback, to say in words where the fault is or where to look. */
  where?: Phrase;
  /** For a typed answer, whether each entry is right. */
  entries?: boolean[][];
}

/** What an author may fix. Whatever is left out comes from the seed. */
export interface QuestionOptions {
  /** A task that cannot be answered this way keeps its own way. */
  entry?: 'drag' | 'type';
  points?: Point[];
  pieces?: Curve[];
  patches?: Net[];
  net?: Net;
  tangents?: Point[];
  degree?: number;
  knots?: number[] | 'uniform' | 'clamped';
  /** The curve to match, or one of the task's words for what to ask. */
  target?: Curve | string;
  t?: number;
  u?: number;
  v?: number;
  /** Of the control point whose support is asked for. */
  index?: number;
  /** In scene units. */
  tolerance?: number;
  /** For the author's own question: points, numbers, rows of numbers, or a choice. */
  solution?: Point[] | number[] | number | string;
  choices?: string[];
  /** A name for each point or row of the author's solution. */
  unknowns?: string[];
  /** What a wrong answer is told: one text, or one for each choice. */
  feedback?: string[];
  explanation?: string;
}

/** Points that move only along legs, which themselves depend on the answer. */
export interface Rails {
  /** Each leg is ruled in this many equal parts. */
  parts: number;
  legOf(answer: Point[], index: number): Point[];
  /** Puts a point at a share of its leg. The points that depend on it keep their shares. */
  slide(answer: Point[], index: number, share: number): Point[];
}

export interface Question<A extends Answer = Answer> {
  entry: Entry;
  /** The key of its name, where the task's own would not fit it. */
  title?: string;
  prompt: Message;
  /** Follows the prompt, to say how to answer or what else counts as right. */
  advice?: Message;
  /** Why the solution is what it is. */
  explanation: Message;
  /** The points that are given, and the curves. */
  points: Point[];
  curves: Curve[];
  /** The givens in numbers, where the question is to be worked out. */
  givens: Formula[];
  /** The numbers that only the prompt gives, for when the author replaces it. */
  parameters?: Record<string, number>;
  /** What a sighted student sees of the givens, beyond those numbers. */
  description?: Phrase[];
  /** The drawing of what is given. */
  shapes: Shape[];
  /** The drawing has no coordinates worth a grid. */
  isDiagram?: boolean;
  /** In space, the azimuth and elevation that it is best seen from. */
  camera?: number[];
  /** A typed answer starts as rows of NaN. */
  start: A;
  solution: A;
  tolerance: number;
  /** Of the answer's points or rows. */
  names: string[];
  /** Spoken names for points that the drawing leaves unnamed. */
  spoken?: Message[];
  /** The answer is numbers or vectors, and so has no places to mark. */
  isAbstract?: boolean;
  /** The rows hold plain numbers, not coordinates. */
  isTable?: boolean;
  /** Many answers are right, so no entry can be marked alone. */
  isOpen?: boolean;
  /** Only the heights of the answer are wrong at the start. */
  isUpright?: boolean;
  rails?: Rails;
  choices?: string[];
  /** How each choice is written, unless the string table has its name. */
  captions?: Formula[];
  t?: number;
  /** What an answer adds to the drawing, beside its own points. */
  drawn?(answer: A): Shape[];
  /** The curve, pieces or patches that an answer makes, if they are more than the answer. */
  figure?(answer: A): Curve | Curve[] | Net[];
  /** The inverse of `figure`. */
  answerIn?(figure: Curve | Curve[] | Net[]): A;
  /** For a right answer, the exact one beside it, where that need not be `solution`. */
  exact?(answer: A): A;
  /** What can be measured on an answer, to be told once nothing needs hiding. */
  reading?(answer: A): Formula;
  /** The worked solution. */
  steps(): Step[];
  grade(answer: A | Typed): Grade;
}

export interface Task {
  /** The options that it reads, beside `entry` and `tolerance`. */
  givens: (keyof QuestionOptions)[];
  /** The words that it takes as `target`. */
  targets?: string[];
  /** How it can be answered. The first is the default. */
  entries: Entry[];
  /** A question that starts solved is turned down, and the task is asked again. */
  propose(random: Random, options: QuestionOptions): Question<Point[]> | Question<string>;
}

export const RIGHT: Grade = { score: 1, feedback: ['right'] };

/** Text that needs no translation: a formula, or the author's own words. */
export const verbatim = (text: string): Message => ['verbatim', text];
