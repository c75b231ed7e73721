import { fail, quote } from '../../core/error.js';
import { B_SPLINE_GIVENS } from '../../core/exercise/b-spline.js';
import type { Task, Typed } from '../../core/exercise/task.js';
import { TASKS, type TaskName } from '../../core/exercise/tasks/table.js';
import { exercise } from '../../strings/exercise.js';
import { sceneOf } from '../all.js';
import { namesField } from '../features/names.js';
import {
  choice,
  choices,
  data,
  number,
  option,
  optional,
  planePoints,
  setting,
  text,
  wordsOf,
  type Field,
  type Reader,
} from '../fields.js';
import { same, sharedFields, sharedInitial, type Fields, type Model } from '../model.js';
import {
  NO_GEOMETRY,
  readDegree,
  readGeometry,
  type Geometry,
  readNet,
  readProgress,
  readSolution,
  readTarget,
  readText,
  readTexts,
} from './fields.js';
import {
  checksumOf,
  GIVENS,
  isOwn,
  questionAt,
  roundCount,
  started,
  taskAt,
  WORDINGS,
  type Givens,
  type Quiz,
} from './quiz.js';
import { patchesModel } from '../patches/model.js';
import { registeredLayers } from '../registry.js';
import { layerNames } from '../scene-model.js';
import { readNamed } from '../state.js';
import { TAGS } from '../../tags.js';
import { splinesModel } from '../splines/model.js';
import {
  figureOf,
  layersOf,
  settingOf,
  STAGE_FIELDS,
  STAGE_LAYERS,
  stageSceneOf,
} from './stage.js';

const TASK_NAMES = Object.keys(TASKS) as TaskName[];

const CONTROLS = ['check', 'solution', 'skip', 'restart', 'history'];
const LAYERS = ['grid'];
const MOST_ROUNDS = 100;

const nulls = (names: string[]): Partial<Quiz> =>
  Object.fromEntries(names.map((name) => [name, null]));

const NO_QUESTION = nulls([...GIVENS, ...WORDINGS, 'figure', 'geometry']);

/** A field that older work does not have. */
const added = <T>(read: Reader<T>): Field<T | null> => ({ ...data(optional(read)), sparse: true });

const namesOfTasks = (test: (task: Task) => unknown): TaskName[] =>
  TASK_NAMES.filter((name) => test(TASKS[name]));

/** A figure may read text that no task can, so a fault waits until it is known whether there is one. */
function read(source: string): Partial<Quiz> {
  if (!source.trim()) return NO_GEOMETRY;
  try {
    return { ...NO_GEOMETRY, ...readGeometry(source).fields, geometry: source };
  } catch {
    return { ...NO_GEOMETRY, geometry: source };
  }
}

/** Takes the knots in the text if some task works with knots. The text stays only to be remarked on. */
function withoutFigure(quiz: Quiz): Quiz {
  const { spline, notices } = quiz.geometry ? readGeometry(quiz.geometry) : ({} as Geometry);
  const usesKnots = quiz.task.some((name) => TASKS[name].givens === B_SPLINE_GIVENS);
  return {
    ...quiz,
    ...(usesKnots && !quiz.knots && spline),
    geometry: notices ? quiz.geometry : null,
  };
}

/** Checks the layers against the figure, which starts with its own. */
function settleFigure(quiz: Quiz, given: Partial<Quiz>): Quiz {
  const figure = figureOf(quiz);
  const layers = figure ? sceneOf(figure.tag).model.layers : LAYERS;
  readNamed('show', () =>
    choices(layers)(given.show?.filter((name) => STAGE_LAYERS.includes(name)) ?? []),
  );
  // Points that are set as a list replace the text.
  const kept = 'points' in given && !given.geometry ? { ...quiz, geometry: null } : quiz;
  if (!figure) return withoutFigure(kept);
  const hasOwnLayers = given.show || quiz.show !== LAYERS;
  return hasOwnLayers ? kept : { ...kept, show: layersOf(figure.tag, figure.preset) };
}

/** What the author gave and no task would use is a mistake, not something to ignore. */
function checkUsed(quiz: Quiz, given: Partial<Quiz>): void {
  const { task, target, points } = quiz;
  const need = (what: string, users: TaskName[]): unknown =>
    users.some((name) => task.includes(name)) ||
    fail(`${what} is for the task "${users[0]}", which is not set.`);
  const usersOf = (name: keyof Givens): TaskName[] =>
    namesOfTasks(({ givens }) => givens.includes(name));
  if (typeof target === 'string')
    need(
      `The target ${quote(target)}`,
      namesOfTasks(({ targets }) => targets?.includes(target)),
    );
  else if (target)
    need(
      'A target curve',
      namesOfTasks(({ givens, targets }) => givens.includes('target') && !targets),
    );
  if (given.figure) need('A figure', usersOf('solution'));
  const figure = figureOf(quiz);
  const isForFigure = (name: string): boolean =>
    !!figure && name in sceneOf(figure.tag).model.fields;
  if (quiz.pieces && !figure) need('A path of several pieces', usersOf('pieces'));
  if (quiz.patches && !figure) need('A set of patches', usersOf('patches'));
  for (const name of [
    'net',
    'tangents',
    'index',
    'solution',
    'choices',
    'unknowns',
    ...WORDINGS,
  ] as const)
    if (given[name] != null && !isForFigure(name)) need(`"${name}"`, usersOf(name));
  if (points && !figure && !usersOf('points').some((name) => task.includes(name)))
    fail(`${task[0]} needs ${TASKS[task[0]].givens[0]}, not a curve.`);
}

function checkAnswer(quiz: Quiz): void {
  const { scores, answer } = quiz.progress;
  if (!scores.length || scores.length > roundCount(quiz))
    fail('The saved scores do not fit the rounds of this exercise.');
  const { start, choices: offered, entry } = questionAt(quiz, scores.length - 1);
  const shapeOf = (rows: Typed): number[] => rows.map((row) => row.length);
  const fits = offered
    ? offered.includes(answer as string)
    : Array.isArray(answer) &&
      same(shapeOf(answer), shapeOf(start as Typed)) &&
      (entry === 'type' || typeof answer[0][0] === 'number');
  if (answer && !fits) fail('The answer does not fit the question.');
}

/** Work goes on while its questions stay the same. Other questions start afresh. */
function settle(unsettled: Quiz, given: Partial<Quiz>): Quiz {
  if (!unsettled.task.length) fail(`There is no task. The choices are: ${TASK_NAMES.join(', ')}.`);
  // Saved work holds its whole question, so what it leaves out is not taken from the page.
  const isSaved = given.progress && given.task;
  const scene = settleFigure(
    isSaved ? { ...unsettled, ...NO_QUESTION, ...given } : unsettled,
    given,
  );
  checkUsed(scene, given);
  const quiz = scene.progress.quiz === checksumOf(scene) ? scene : started(scene);
  // A question that cannot be set is reported to the author now, not to a student in round five.
  for (let round = 0; round < roundCount(quiz); round++) {
    const question = questionAt(quiz, round);
    const setting =
      round < quiz.task.length && settingOf(quiz, { task: taskAt(quiz, round), question });
    if (setting) stageSceneOf(setting);
  }
  checkAnswer(quiz);
  return quiz;
}

/** `2,5` is two numbers here, but a decimal in much of the world. */
const mayBeDecimal = ({ task, solution, unknowns }: Quiz): boolean =>
  typeof solution === 'string' &&
  /^\s*[-−+]?\d+,\d+\s*$/.test(solution) &&
  !unknowns?.[1] &&
  task.some((name) => isOwn(name) && TASKS[name].entries[0] === 'type');

function readFigure(value: unknown): string {
  const figure = text(value).trim().toLowerCase();
  layersOf(...(figure.split(/\s+/) as [string, string?]));
  return figure;
}

const ownFields: Fields<Quiz> = {
  show: {
    // Which of these it may be depends on the figure.
    ...setting((value) =>
      choices([...STAGE_LAYERS, ...layerNames(TAGS.flatMap(registeredLayers))])(value),
    ),
    restore: wordsOf(text),
    names: LAYERS,
  },
  controls: {
    ...option((value) => (value === null ? null : choices(CONTROLS)(value))),
    names: CONTROLS,
  },
  ...sharedFields,
  task: data(choices(TASK_NAMES)),
  seed: data(text),
  rounds: data(optional(number(1, MOST_ROUNDS, true))),
  prompt: data(text),
  points: data(optional(planePoints)),
  pieces: splinesModel.fields.pieces,
  patches: data(optional(patchesModel.fields.patches.read)),
  target: data(optional(readTarget)),
  t: data(optional(number(0, 1))),
  tolerance: data(optional(number(0))),
  tries: option(optional(number(1, Infinity, true))),
  entry: added(choice(['drag', 'type'] as const)),
  net: added(readNet),
  tangents: added(splinesModel.fields.tangents.read),
  degree: added(readDegree),
  knots: added(splinesModel.fields.knots.read),
  u: added(number()),
  v: added(number(0, 1)),
  index: added(number(0, Infinity, true)),
  solution: added(readSolution),
  choices: added(readTexts),
  unknowns: added(readTexts),
  feedback: added(readTexts),
  explanation: added(readText),
  figure: added(readFigure),
  geometry: added(text),
  names: namesField,
  progress: data(readProgress),
};

/** The rest of a stage's attributes. They are kept as they were given, for the stage to read. */
const HANDED_ON = Object.keys(STAGE_FIELDS).filter((name) => !(name in ownFields));

const handedOn = HANDED_ON.map((name): [string, Field<unknown>] => {
  const role = STAGE_FIELDS[name as 'show'].role === 'option' ? option : data;
  return [name, { ...role((value) => value), sparse: true }];
});

export const exerciseModel: Model<Quiz> = {
  tag: 'bezier-exercise',
  strings: { exercise },
  layers: LAYERS,
  fields: { ...ownFields, ...Object.fromEntries(handedOn) },
  initial: {
    ...({ ...NO_QUESTION, ...nulls([...HANDED_ON, 'rounds', 'tries', 'names']) } as Quiz),
    ...sharedInitial,
    show: LAYERS,
    task: ['match'],
    seed: '',
    prompt: '',
    // No quiz has this checksum, so each element draws its own seed as it settles.
    progress: { quiz: -1, seed: '', scores: [0], answer: null, checks: 0, phase: 'open' },
  },
  presets: {
    quiz: { task: ['identify', 'match', 'locate', 'elevate', 'continuity', 'seam'] },
  },
  read,
  settle,
  essential: ['task', 'target'],
  notices: (quiz) => [
    // A figure's scene reads more of a text than the tasks do.
    ...((quiz.geometry && !figureOf(quiz) && readGeometry(quiz.geometry).notices) || []),
    // It does not quote the solution, since a student may see it.
    mayBeDecimal(quiz) &&
      'The solution was read as two numbers. For one, use a decimal point; for two, a space.',
  ],
  isSealed: true,
  count: roundCount,
};
