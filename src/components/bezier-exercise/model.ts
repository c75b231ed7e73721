import { checkPoints } from '../../core/check.js';
import { fail, quote } from '../../core/error.js';
import { KINDS } from '../../core/exercise/identify.js';
import { TASKS, type TaskName } from '../../core/exercise/question.js';
import type { Answer } from '../../core/exercise/task.js';
import { parsePatches } from '../../core/formats/patches.js';
import { parsePoints, readPlane } from '../../core/formats/points.js';
import type { Point } from '../../core/types.js';
import { exercise } from '../../strings/sections.js';
import { model as patchesModel } from '../bezier-patches/model.js';
import {
  choice,
  choices,
  data,
  number,
  numbers,
  option,
  optional,
  planePoints,
  text,
} from '../shared/scene/fields.js';
import { sharedFields, sharedInitial, type Model } from '../shared/scene/model.js';
import { model as splineModel } from '../spline-compare/model.js';
import {
  checksumOf,
  PHASES,
  questionAt,
  roundCount,
  started,
  type Progress,
  type Quiz,
} from './quiz.js';

export const TASK_NAMES = Object.keys(TASKS) as TaskName[];

const CONTROLS = ['check', 'solution', 'skip', 'restart', 'history'];
const LAYERS = ['grid'];
const MOST_ROUNDS = 100;
const JOINS = ['g1', 'c1'];

function readTarget(value: unknown): Quiz['target'] {
  if (typeof value !== 'string') return planePoints(value);
  return /^\s*[a-z][\w-]*\s*$/i.test(value)
    ? choice([...JOINS, 'degree', 'kind', ...Object.keys(KINDS)])(value)
    : planePoints(parsePoints(value));
}

function readAnswer(value: unknown): Answer {
  if (typeof value === 'string') return value;
  checkPoints(value);
  return structuredClone(value);
}

function readProgress(value: unknown): Progress {
  const { quiz, seed, scores, answer, checks, phase } = Object(value) as Record<string, unknown>;
  return {
    quiz: number()(quiz),
    seed: text(seed),
    scores: numbers(0, 1)(scores),
    answer: optional(readAnswer)(answer),
    checks: number(0, Infinity, true)(checks),
    phase: choice(PHASES)(phase),
  };
}

/** The text does not say which task it is for, so what it holds decides. */
function read(source: string): Partial<Quiz> {
  const none = { points: null, pieces: null, patches: null };
  if (!source.trim()) return none;
  try {
    const { points, pieces = [] } = readPlane(source);
    const isPath = pieces.length > 1 && pieces.some((piece) => piece.length > 2);
    return { ...none, ...(isPath ? { pieces } : { points }) };
  } catch (planeError) {
    try {
      return { ...none, patches: parsePatches(source) };
    } catch (error) {
      throw /3D/.test(`${planeError}`) ? error : planeError;
    }
  }
}

/** An author's figure or target that no task would use is a mistake, not something to ignore. */
function checkUsed({ task, target, points, pieces, patches }: Quiz): void {
  const need = (given: unknown, what: string, user: TaskName): unknown =>
    !given || task.includes(user) || fail(`${what} is for the task "${user}", which is not set.`);
  const isWord = typeof target === 'string';
  need(pieces, 'A path of several pieces', 'continuity');
  need(patches, 'A set of patches', 'seam');
  need(!isWord && target, 'A target curve', 'match');
  need(
    isWord,
    `The target ${quote(target)}`,
    JOINS.includes(target as string) ? 'continuity' : 'identify',
  );
  if (points && task.every((name) => name === 'seam')) fail('seam needs patches, not a curve.');
}

function checkAnswer(quiz: Quiz): void {
  const { scores, answer } = quiz.progress;
  if (!scores.length || scores.length > roundCount(quiz))
    fail('The saved scores do not fit the rounds of this exercise.');
  const { start, choices: offered } = questionAt(quiz, scores.length - 1);
  const fits = offered
    ? offered.includes(answer as string)
    : answer?.length === start.length && answer[0].length === (start as Point[])[0].length;
  if (answer && !fits) fail('The answer does not fit the question.');
}

/** Work goes on while its questions stay the same. Other questions start afresh. */
function settle(scene: Quiz): Quiz {
  if (!scene.task.length) fail(`There is no task. The choices are: ${TASK_NAMES.join(', ')}.`);
  checkUsed(scene);
  const quiz = scene.progress.quiz === checksumOf(scene) ? scene : started(scene);
  // A question that cannot be set is reported to the author now, not to a student in round five.
  for (let round = 0; round < roundCount(quiz); round++) questionAt(quiz, round);
  checkAnswer(quiz);
  return quiz;
}

export const model: Model<Quiz> = {
  tag: 'bezier-exercise',
  strings: { exercise },
  layers: LAYERS,
  fields: {
    ...sharedFields(LAYERS, []),
    controls: {
      ...option((value) => (value === null ? null : choices(CONTROLS)(value))),
      names: CONTROLS,
    },
    task: data(choices(TASK_NAMES)),
    seed: data(text),
    rounds: data(optional(number(1, MOST_ROUNDS, true))),
    prompt: data(text),
    points: data(optional(planePoints)),
    pieces: splineModel.fields.pieces,
    patches: data(optional(patchesModel.fields.patches.read)),
    target: data(optional(readTarget)),
    t: data(optional(number(0, 1))),
    tolerance: data(optional(number(0))),
    tries: option(optional(number(1, Infinity, true))),
    progress: data(readProgress),
  },
  initial: {
    ...sharedInitial,
    show: LAYERS,
    task: ['match'],
    seed: '',
    rounds: null,
    prompt: '',
    points: null,
    pieces: null,
    patches: null,
    target: null,
    t: null,
    tolerance: null,
    tries: null,
    // No quiz has this checksum, so each element draws its own seed as it settles.
    progress: { quiz: -1, seed: '', scores: [0], answer: null, checks: 0, phase: 'open' },
  },
  presets: { quiz: { task: TASK_NAMES } },
  read,
  settle,
  essential: ['task', 'target'],
  count: roundCount,
};
