// The marking that most tasks share: a list of points to drag into place, or to type.
import { extentOf } from '../box.js';
import { checkLimit } from '../limits.js';
import type { Point } from '../types.js';
import { distance } from '../vector.js';
import { toleranceFor, trayFor } from './polygon.js';
import { namesOf, outlineOf, placesOf, type Named } from './shapes.js';
import {
  RIGHT,
  type Grade,
  type Message,
  type Question,
  type QuestionOptions,
  type Typed,
} from './task.js';
import { isRightEntry, ROUNDING, valueOf, valuesOf } from './typed.js';

const MOST_ROWS = 45;

/** An entry this near was worked out rightly and rounded badly. */
const isNearly = (value: number, right: number): boolean =>
  Math.abs(value - right) <= Math.min(0.0501, Math.abs(right) / 4);

/** The answer that a usual mistake leads to. */
export interface Mistake {
  answer: Point[];
  feedback: Message;
}

type Stated = 'prompt' | 'explanation' | 'points' | 'givens' | 'shapes' | 'steps';

export interface Problem extends Pick<Question, Stated>, Partial<Omit<Question<Point[]>, Stated>> {
  wanted: Named[];
  mistakes?: Mistake[];
  /** Values that count as right too, in view of the rest of the answer. */
  alsoRight?(answer: Point[]): Point[];
  /** The solution in the order of the answer, where that order is free. */
  rearranged?(answer: Point[]): Point[];
  /** What differs when the points are dragged. */
  dragged?: Partial<Question<Point[]>>;
}

const countWrong = (marks: boolean[][]): number => marks.flat().filter((mark) => !mark).length;

/** Makes a question of a problem. Each entry, or each dragged point, earns its share. */
export function asking(problem: Problem, options: QuestionOptions): Question<Point[]> {
  const { wanted, mistakes = [], alsoRight, rearranged, dragged, ...rest } = problem;
  checkLimit(wanted.length, MOST_ROWS, 'points or rows in an answer');
  const solution = placesOf(wanted);
  const names = namesOf(wanted);
  const isTyped = options.entry === 'type';
  const seen = [...problem.points, ...problem.shapes.flatMap(outlineOf), ...solution];
  const tolerance = isTyped
    ? (options.tolerance ?? ROUNDING)
    : (dragged?.tolerance ?? toleranceFor(options, 0.22, extentOf(seen) ? seen : undefined));
  const start = isTyped
    ? solution.map((point) => point.map(() => NaN))
    : (dragged?.start ?? trayFor(seen, solution.length));

  const agrees = (row: Typed[number] = [], point: Point): boolean[] =>
    isTyped
      ? point.map((value, axis) => isRightEntry(row[axis], value, options.tolerance))
      : [distance(point, row as Point) <= tolerance];

  function marksOf(answer: Typed): boolean[][] {
    const values = solution.map((row, i) => row.map((_, j) => valueOf(answer[i]?.[j])));
    const others = alsoRight?.(values);
    return (rearranged?.(values) ?? solution).map((point, i) => {
      const follows = others && agrees(answer[i], others[i]);
      return agrees(answer[i], point).map((mark, axis) => mark || !!follows?.[axis]);
    });
  }

  function diagnose(answer: Typed, marks: boolean[][], wrong: number[]): Message {
    const values = valuesOf(answer);
    if (values.flat().some(Number.isNaN)) return ['notANumber'];
    const mistake = mistakes.find((usual) =>
      wrong.every((i) => agrees(answer[i], usual.answer[i]).every(Boolean)),
    );
    if (mistake) return mistake.feedback;
    const isNear = (i: number): boolean =>
      marks[i].every((mark, axis) => mark || isNearly(values[i]?.[axis], solution[i][axis]));
    if (isTyped && !options.tolerance && wrong.every(isNear)) return ['rounding'];
    return solution.length > 1 ? ['wrongAt', wrong.map((i) => names[i]).join(', ')] : ['wrong'];
  }

  function grade(answer: Typed): Grade {
    const marks = marksOf(answer);
    const entries = isTyped ? { entries: marks } : {};
    const wrong = [...marks.keys()].filter((i) => marks[i].includes(false));
    if (!wrong.length) return { ...RIGHT, ...entries };
    const places = problem.isAbstract ? [] : valuesOf(wrong.map((i) => answer[i] ?? [NaN]));
    return {
      // What was in place from the start earns nothing.
      score: Math.max(0, 1 - countWrong(marks) / countWrong(marksOf(start))),
      feedback: diagnose(answer, marks, wrong),
      faults: places.filter((point) => point.every(Number.isFinite)),
      ...entries,
    };
  }

  const entry = isTyped ? 'type' : 'drag';
  const marking = { names, start, solution, tolerance, grade };
  // A prompt that says "find" does not say how.
  const advice: Message | undefined =
    isTyped || dragged?.grade ? undefined : ['dragThem', start.length];
  return { entry, curves: [], advice, ...marking, ...rest, ...(!isTyped && dragged) };
}

/** What a question with choices needs beyond its own. */
export const choosing = (
  choices: string[],
  solution: string,
  whyNot: (choice: string) => Omit<Grade, 'score'>,
): Pick<Question<string>, 'entry' | 'choices' | 'names' | 'start' | 'solution' | 'grade'> => ({
  entry: 'choose',
  choices,
  names: [],
  start: '',
  solution,
  grade(answer) {
    if (answer === solution) return RIGHT;
    const isChoice = choices.includes(answer as string);
    return { score: 0, ...(isChoice ? whyNot(answer as string) : { feedback: ['choose'] }) };
  },
});
