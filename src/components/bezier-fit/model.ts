import { extentOf } from '../../core/box.js';
import { flatten } from '../../core/curve/flatten.js';
import { fail } from '../../core/error.js';
import { THIRDS } from '../../core/fit/four-points.js';
import { MAX_FIT_DEGREE, STEPS } from '../../core/fit/least-squares.js';
import { distinctSamples } from '../../core/fit/stroke.js';
import { readPlane } from '../../core/formats/points.js';
import type { Curve, Point } from '../../core/types.js';
import { fit } from '../../strings/sections.js';
import { planeFields, planeInitial, type PlaneScene } from '../shared/plane/model.js';
import {
  choice,
  data,
  listOf,
  number,
  numbers,
  optional,
  parseJSON,
  planePoints,
  setting,
} from '../shared/scene/fields.js';
import type { Model } from '../shared/scene/model.js';
import { hills, presets } from './presets.js';

export const METHODS = ['four-point', 'least-squares', 'piecewise'] as const;

export type FitMethod = (typeof METHODS)[number];

/** A result whose control points were moved. It shows while the settings are those named in `of`. */
export interface EditedFit {
  of: string;
  pieces: Curve[];
}

export interface FitScene extends PlaneScene {
  points: Point[];
  /** Where the four-point fit samples the stroke, as shares of its length. */
  shares: number[];
  edits: EditedFit[];
  method: FitMethod;
  degree: number;
  step: number;
  /** Null for 1% of the stroke's size. */
  tolerance: number | null;
}

export const TOOLS = ['shares', 'play', 'step', 'degree', 'tolerance', 'method', 'refit', 'draw'];
const shown = ['grid', 'band', 'polygon', 'residuals', 'error', 'labels'];
const layers = [...shown, 'samples'];

function readShares(value: unknown): number[] {
  const shares = numbers(0, 1)(value);
  const isValid = shares.length === 4 && shares.every((share, i) => !i || share >= shares[i - 1]);
  return isValid ? shares : fail('Expected four rising numbers, such as "0 1/3 2/3 1".');
}

function readEdit(value: unknown): EditedFit {
  const edit = Object(value) as EditedFit;
  const pieces = listOf(planePoints)(edit.pieces);
  const isValid =
    pieces[0] && pieces.every(({ length }) => length > 1 && length <= MAX_FIT_DEGREE + 1);
  return isValid
    ? { of: String(edit.of), pieces }
    : fail(`Expected pieces of degree 1 to ${MAX_FIT_DEGREE}.`);
}

export const model: Model<FitScene> = {
  tag: 'bezier-fit',
  strings: { fit },
  layers,
  fields: {
    ...planeFields(layers, TOOLS),
    points: data(planePoints),
    shares: data(readShares),
    edits: data(listOf(readEdit, (text) => parseJSON(text || '[]'))),
    method: setting(choice(METHODS)),
    degree: setting(number(1, MAX_FIT_DEGREE, true)),
    step: setting(number(0, STEPS, true)),
    tolerance: setting(optional(number())),
  },
  initial: {
    ...planeInitial,
    show: shown,
    points: hills,
    shares: THIRDS,
    edits: [],
    method: 'four-point',
    degree: 3,
    step: STEPS,
    tolerance: null,
  },
  presets,
  read(text) {
    const { points, pieces } = readPlane(text);
    // The stroke of a path is its outline, not its control points.
    return {
      points: pieces?.flatMap((piece) => flatten(piece, extentOf(piece) / 2000 || 1)) ?? points,
    };
  },
  settle(scene, given) {
    if (!given.points) return scene;
    // Refuses a stroke that could not be fitted.
    if (given.points.length) distinctSamples(given.points);
    return { ...scene, shares: THIRDS, edits: [], ...given };
  },
  count: ({ points }) => points.length,
};
