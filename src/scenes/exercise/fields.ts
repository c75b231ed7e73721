// How an exercise reads its attributes, and the work that was saved.
import { checkPoints } from '../../core/check.js';
import { fail } from '../../core/error.js';
import type { Answer, Task, Typed } from '../../core/exercise/task.js';
import { TASKS } from '../../core/exercise/tasks/table.js';
import { parseNumbers } from '../../core/formats/number.js';
import { readPatches } from '../../core/formats/patches.js';
import { parsePoints, readPlane } from '../../core/formats/points.js';
import { readSurface } from '../../core/formats/surface.js';
import { checkLimit } from '../../core/limits.js';
import type { Net, Point } from '../../core/types.js';
import {
  choice,
  listOf,
  number,
  numbers,
  optional,
  planePoints,
  text,
  type Reader,
} from '../fields.js';
import { patchesModel } from '../patches/model.js';
import { PHASES, type Progress, type Quiz } from './quiz.js';

export const LONGEST_ENTRY = 40;
const LONGEST_TEXT = 2000;

const TARGETS = [...new Set(Object.values<Task>(TASKS).flatMap(({ targets = [] }) => targets))];

const isWord = (value: unknown): value is string =>
  typeof value === 'string' && /^\s*[a-z][\w-]*\s*$/i.test(value);

export const readTarget: Reader<Quiz['target']> = (value) =>
  isWord(value)
    ? choice(TARGETS)(value)
    : planePoints(typeof value === 'string' ? parsePoints(value) : value);

/** Only a surface as the figure has two. */
export function readDegree(value: unknown): number {
  const list = listOf(
    number(0, Infinity, true),
    parseNumbers,
  )(typeof value === 'number' ? [value] : value);
  return (list.length === 1 ? list[0] : list) as number;
}

/** A plain list of 4, 9, 16… points is a square net. */
function patchesIn(source: string): { patches: Net[]; notices?: string[] } {
  try {
    const { net, isList } = readSurface(source);
    const side = Math.sqrt(net[0].length);
    const rowAt = (_: unknown, row: number): Point[] => net[0].slice(row * side, (row + 1) * side);
    if (isList && side % 1 === 0) return { patches: [Array.from({ length: side }, rowAt)] };
  } catch {
    // It is not one surface, but it may be several patches.
  }
  return readPatches(source);
}

export function readNet(value: unknown): Net {
  const nets = patchesModel.fields.patches.read(
    typeof value === 'string' ? patchesIn(value).patches : [value],
  );
  return nets.length === 1 ? nets[0] : fail(`Expected one patch, not ${nets.length}.`);
}

export function readText(value: unknown): string {
  checkLimit(text(value).length, LONGEST_TEXT, 'characters in a text');
  return text(value).trim();
}

/** Texts separated by `|`. One that holds the sign itself has it as `\|`. */
export const readTexts: Reader<string[]> = listOf(readText, (list) =>
  list.split(/(?<!\\)\|/).map((entry) => entry.replaceAll('\\|', '|')),
);

/** The task reads it, since only the task knows what it should be. */
export const readSolution: Reader<Quiz['solution']> = (value) =>
  Array.isArray(value)
    ? structuredClone(value)
    : typeof value === 'number'
      ? value
      : readText(value);

function readAnswer(value: unknown): Answer | Typed {
  if (typeof value === 'string') return value;
  const cell = (entry: unknown): string => text(entry).slice(0, LONGEST_ENTRY);
  if (Array.isArray(value) && typeof value[0]?.[0] === 'string') return listOf(listOf(cell))(value);
  checkPoints(value);
  return structuredClone(value);
}

export function readProgress(value: unknown): Progress {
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

export const NO_GEOMETRY = { points: null, pieces: null, patches: null, geometry: null };

export interface Geometry {
  fields: Partial<Quiz>;
  /** What the text says of a B-spline through its points. */
  spline?: Pick<Quiz, 'knots' | 'degree'>;
  notices?: string[];
}

/** The text does not say which task it is for, so what it holds decides. */
export function readGeometry(source: string): Geometry {
  try {
    const {
      points,
      pieces = [],
      knots,
      degree = null,
      names,
      notices,
    } = readPlane(source, ['weights']);
    const isPath = pieces.length > 1 && pieces.some((piece) => piece.length > 2);
    const fields = isPath ? { pieces } : { points, ...(names && { names }) };
    return { fields, spline: knots && { knots, degree }, notices };
  } catch (planeError) {
    try {
      const { patches, notices } = patchesIn(source);
      return { fields: { patches }, notices };
    } catch (error) {
      throw /3D/.test(`${planeError}`) ? error : planeError;
    }
  }
}
