import { extentOf } from '../../core/box.js';
import { flatten } from '../../core/curve/flatten.js';
import { fail } from '../../core/error.js';
import { THIRDS } from '../../core/fit/four-points.js';
import { MAX_FIT_DEGREE, STEPS } from '../../core/fit/least-squares.js';
import { readPlane } from '../../core/formats/points.js';
import { fit as strings } from '../../strings/fit.js';
import {
  choice,
  data,
  listOf,
  number,
  numbers,
  optional,
  parseJSON,
  passing,
  planePoints,
  setting,
  trace,
} from '../fields.js';
import { planeModel } from '../plane/model.js';
import { withStroke } from './edits.js';
import { polygon } from './features/controls.js';
import { error } from './features/error.js';
import { fit } from './features/fit.js';
import { fourPoint } from './features/four-point.js';
import { labels } from './features/labels.js';
import { leastSquares, residuals } from './features/least-squares.js';
import { band, piecewise } from './features/piecewise.js';
import { samples, samplesLayer } from './features/samples.js';
import { drawing, ink } from './features/stroke.js';
import { hills, presets } from './presets.js';
import { METHODS, type EditedFit, type FitScene } from './scene.js';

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

const plane = planeModel<FitScene>({
  tag: 'bezier-fit',
  strings: { fit: strings },
  features: [
    band,
    polygon,
    ink,
    residuals,
    fit,
    error,
    labels,
    fourPoint,
    leastSquares,
    piecewise,
    samplesLayer,
    samples,
    drawing,
  ],
  chips: () => [],
  fields: {
    shares: data(readShares),
    edits: data(listOf(readEdit, (text) => parseJSON(text || '[]'))),
    method: setting(choice(METHODS)),
    degree: setting(number(1, MAX_FIT_DEGREE, true)),
    step: setting(number(0, STEPS, true)),
    tolerance: setting(optional(number())),
    waited: passing(),
    isDrawing: passing(),
    claimsTouch: passing(),
    wasTapped: trace(),
  },
  initial: {
    show: ['grid', 'band', 'polygon', 'residuals', 'error', 'labels'],
    points: hills,
    shares: THIRDS,
    edits: [],
    method: 'four-point',
    degree: 3,
    step: STEPS,
    tolerance: null,
    waited: 0,
    isDrawing: false,
    claimsTouch: null,
    wasTapped: false,
  },
  presets,
  read(text) {
    const { points, pieces, notices } = readPlane(text, ['knots', 'weights']);
    // The stroke of a path is its outline, not its control points.
    const outline = pieces?.flatMap((piece) => flatten(piece, extentOf(piece) / 2000 || 1));
    return { points: outline ?? points, ...(notices && { notices }) };
  },
  settle: (scene, given) =>
    given.points ? { ...scene, ...withStroke(given.points), ...given } : scene,
  count: ({ points }) => points.length,
});

/** `names` and `locked` are of the result's control points, so they do not follow the stroke's. */
export const fitModel: typeof plane = { ...plane, admit: undefined };
