// How an exercise reads its attributes, and the work that was saved.
import { checkPoints } from '../../core/check.js';
import type { Answer, Task, Typed } from '../../core/exercise/task.js';
import { TASKS } from '../../core/exercise/tasks/table.js';
import { parseNumbers } from '../../core/formats/number.js';
import { parsePatches, readPatches } from '../../core/formats/patches.js';
import { parsePoints, readPlane } from '../../core/formats/points.js';
import { readSurface } from '../../core/formats/surface.js';
import { checkLimit } from '../../core/limits.js';
import { checkNets } from '../../core/surface/net.js';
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
import { PHASES, type Progress, type Quiz } from './quiz.js';

export const LONGEST_ENTRY = 40;
const LONGEST_TEXT = 2000;

const TARGETS = [...new Set(Object.values<Task>(TASKS).flatMap(({ targets = [] }) => targets))];

const isWord = (value: unknown): value is string =>
  typeof value === 'string' && /^\s*[a-z][\w-]*\s*$/i.test(value);

export const readPoints: Reader<Point[]> = (value) =>
  planePoints(typeof value === 'string' ? parsePoints(value) : value);

export const readTarget: Reader<Quiz['target']> = (value) =>
  isWord(value) ? choice(TARGETS)(value) : readPoints(value);

export const readKnots: Reader<Quiz['knots']> = (value) =>
  isWord(value) ? choice(['uniform', 'clamped'] as const)(value) : numbers()(value);

/** Only a surface as the figure has two. */
export function readDegree(value: unknown): number {
  const list = listOf(
    number(0, Infinity, true),
    parseNumbers,
  )(typeof value === 'number' ? [value] : value);
  return (list.length === 1 ? list[0] : list) as number;
}

export function readNets(value: unknown): Net[] {
  const nets = typeof value === 'string' ? parsePatches(value) : value;
  checkNets(nets);
  return structuredClone(nets);
}

/** A plain list of 4, 9, 16… points is a square net. */
export function readNet(value: unknown): Net {
  if (typeof value !== 'string') return readNets([value])[0];
  const { net, isList } = readSurface(value);
  const side = Math.sqrt(net.flat().length);
  if (!isList || side % 1) return net;
  return Array.from({ length: side }, (_, row) => net[0].slice(row * side, (row + 1) * side));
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

function readSpace(source: string): Geometry {
  try {
    const net = readNet(source);
    if (net.length > 1 && net.flat().length === parsePoints(source).length)
      return { fields: { patches: [net] } };
  } catch {
    // It is not a plain list, so it may be a file of patches.
  }
  const { patches, notices } = readPatches(source);
  return { fields: { patches }, notices };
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
      return readSpace(source);
    } catch (error) {
      throw /3D/.test(`${planeError}`) ? error : planeError;
    }
  }
}
