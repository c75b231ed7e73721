// Each question as text, numbers and pictures, for exports that set and mark it without the element.
import { boxOf, type Box } from '../../core/box.js';
import { outlineOf } from '../../core/exercise/shapes.js';
import type { Entry, Question } from '../../core/exercise/task.js';
import type { Point } from '../../core/types.js';
import { defaultPalette } from '../../render/plane/colors.js';
import type { Mark } from '../../render/plane/marks.js';
import { writeSVG } from '../../render/plane/svg.js';
import type { Projection } from '../../render/plane/viewport.js';
import type { Words } from '../../strings/words.js';
import { stillSheets } from '../still-drawing.js';
import { contentOf, descriptionOf, gather, type Layout } from '../layout.js';
import { wordsOfScene, type DrawnScene } from '../scene-model.js';
import { stillLayout, stillScene } from '../still.js';
import { exerciseModel } from './model.js';
import { onPaper, pictureOf } from './picture.js';
import type { Pose } from './posing.js';
import { roundCount, roundOf, titleOf, withProgress, type Quiz } from './quiz.js';
import { captionsOf, columnsOf, givensOf, rowNamesOf, sentences, workingOf } from './text.js';
import { exactly } from './writing.js';

const PICTURE_SIZE = [640];

interface Row {
  label: string;
  boxes: { label: string; value: number; exact: string; tolerance: number }[];
}

/** All that a script needs to let the points be dragged. It holds no solution. */
interface Board {
  marks: Mark[];
  box: Box;
  /** Where each point starts. */
  points: { name: string; at: Point }[];
  /** What moves with the points. A number is the index of one. */
  follows: { kind: 'curve' | 'line'; through: (Point | number)[] }[];
}

export interface Sheet {
  task: string;
  title: string;
  prompt: string;
  givens: string[];
  /** Of the picture without the solution. */
  description: string;
  entry: Entry;
  rows: Row[];
  choices: { text: string; isRight: boolean; feedback: string }[];
  /** Why boxes that are marked one by one cannot mark it. */
  refusal?: string;
  steps: { text: string; formulas: string[] }[];
  /** An SVG document; empty for a question that has no figure. */
  picture(solved: boolean): string;
  /** For points that are dragged in the plane. */
  board?: Board;
}

interface Still {
  layout: Layout<DrawnScene, Projection>;
}

function stillOf(quiz: Quiz, pose: Pose, language: string): Still | undefined {
  const picture = pictureOf(quiz, pose, language);
  if (!picture) return;
  const { model, staging, scene } = picture;
  const words = wordsOfScene(model, scene, language);
  return { layout: stillLayout(model, staging, scene, words, PICTURE_SIZE) };
}

const rowsOf = (question: Question<Point[]>, words: Words): Row[] =>
  question.solution.map((row, i) => ({
    label: question.names[i],
    boxes: columnsOf(question, row).map((label, axis) => ({
      label,
      value: row[axis],
      exact: exactly(row[axis], words),
      tolerance: question.tolerance,
    })),
  }));

/** `givens` is the picture with no answer in it, and `opening` that with the points at their start. */
function boardOf(question: Question<Point[]>, givens: Still, opening: Still): Board {
  const { start, names, points } = question;
  const follows = (question.drawn?.(start) ?? []).flatMap((shape) => {
    const through = outlineOf(shape).map((at) => (start.includes(at) ? start.indexOf(at) : at));
    const isPlain = through.every((stop) => typeof stop === 'number' || points.includes(stop));
    const kind = shape.kind === 'curve' ? 'curve' : 'line';
    return isPlain && through.length > 1 ? [{ kind, through } as const] : [];
  });
  return {
    marks: gather(givens.layout, (feature, figure) =>
      feature.name === 'grid' ? [] : feature.marks?.(figure),
    ),
    box: boxOf(contentOf(opening.layout)),
    points: start.map((at, i) => ({ name: names[i], at })),
    follows,
  };
}

function sheetOf(quiz: Quiz, language: string): Sheet {
  const words = wordsOfScene(exerciseModel, quiz, language);
  const round = roundOf(quiz);
  const { task, question } = round;
  const { entry, choices = [], solution, isOpen } = question;
  const title = words.say(titleOf(round));
  const still = (pose: Pose): Still | undefined => stillOf(quiz, pose, language);
  const unsolved = still(onPaper(round));
  const solved = roundOf(withProgress(quiz, { phase: 'solution' }));
  const explanation = sentences(quiz, question, words, question.explanation);
  const working = workingOf(quiz, question, words);
  const grades = choices.map(question.grade);
  const named = { ...question, names: rowNamesOf(quiz, question, words) } as Question<Point[]>;
  const isOnBoard = entry === 'drag' && solution[0].length === 2;
  return {
    task,
    title,
    // Boxes that are marked alone cannot be lenient.
    prompt:
      quiz.prompt ||
      sentences(quiz, question, words, question.prompt, entry === 'drag' && question.advice),
    givens: givensOf(quiz, question, words, !!quiz.prompt),
    description: unsolved ? descriptionOf(unsolved.layout) : '',
    entry,
    rows: choices.length ? [] : rowsOf(named, words),
    choices: captionsOf(question, words).map((text, i) => ({
      text,
      isRight: choices[i] === solution,
      feedback: sentences(quiz, question, words, grades[i].feedback, grades[i].where),
    })),
    ...(isOpen && { refusal: 'Many answers are right, so no box can be marked alone.' }),
    steps: (working.length ? working : [[]]).map((formulas, i) => ({
      text: i ? '' : explanation,
      formulas,
    })),
    picture(isSolved) {
      const shown = isSolved ? still(solved) : unsolved;
      if (!shown) return '';
      const { layout } = shown;
      const drawing = stillSheets(layout);
      return writeSVG(drawing, layout.size, defaultPalette(false), title);
    },
    ...(isOnBoard && {
      board: boardOf(named, still({ ...round, step: 0 })!, still(round)!),
    }),
  };
}

/** A sheet for each round. */
export function sheetsOf(attributes: Record<string, unknown>, language = 'en'): Sheet[] {
  const quiz = stillScene(exerciseModel, attributes);
  return Array.from({ length: roundCount(quiz) }, (_, round) =>
    sheetOf(
      withProgress(quiz, { scores: Array(round + 1).fill(0) }),
      `${attributes.lang ?? language}`,
    ),
  );
}
