import { checkWeights } from '../../core/curve/check.js';
import { fail } from '../../core/error.js';
import { readPlane } from '../../core/formats/points.js';
import { checkLimit, MAX_CURVE_POINTS } from '../../core/limits.js';
import type { Point } from '../../core/types.js';
import { curve } from '../../strings/sections.js';
import { planeFields, planeInitial, type PlaneScene } from '../shared/plane/model.js';
import {
  choice,
  data,
  flag,
  number,
  numbers,
  option,
  optional,
  planePoints,
  setting,
} from '../shared/scene/fields.js';
import type { Model } from '../shared/scene/model.js';
import { WEIGHT_RANGE } from './edits.js';
import { ARCH, pointsOf, presets } from './presets.js';

export const METHODS = ['casteljau', 'bernstein', 'matrix'] as const;
export type Method = (typeof METHODS)[number];

export interface CurveScene extends PlaneScene {
  points: Point[];
  /** Null for a polynomial curve. */
  weights: number[] | null;
  t: number;
  method: Method;
  samples: number;
  speed: number;
  autoplay: boolean;
}

/** In the order that they are painted. */
export const LAYERS = [
  'grid',
  'hull',
  'bounds',
  'string-art',
  'curvature',
  'polygon',
  'weights',
  'construction',
  'split',
  'samples',
  'tangent',
  'hodograph',
  'basis',
  'table',
  'labels',
] as const;
export type LayerName = (typeof LAYERS)[number];

const TOOLS = ['play', 't', 'degree', 'steps', 'method', 'speed', 'rational'];

const MAX_STEPS = 200;

export function readWeights(value: unknown): number[] {
  const weights = numbers()(value);
  checkWeights(weights, weights.length);
  return numbers(...WEIGHT_RANGE)(weights);
}

export const model: Model<CurveScene> = {
  tag: 'bezier-curve',
  strings: { curve },
  layers: LAYERS,
  fields: {
    ...planeFields(LAYERS, TOOLS),
    points: data(planePoints),
    weights: data(optional(readWeights)),
    t: setting(number(0, 1)),
    method: setting(choice(METHODS)),
    samples: setting(number(1, MAX_STEPS, true)),
    speed: setting(number(0.01, 100)),
    autoplay: option(flag),
  },
  initial: {
    ...planeInitial,
    show: ['grid', 'polygon', 'weights', 'construction', 'labels'],
    points: pointsOf(ARCH),
    weights: null,
    t: 0.4,
    method: 'casteljau',
    samples: 12,
    speed: 1,
    autoplay: false,
  },
  presets,
  read(text) {
    const { points, pieces = [], weights } = readPlane(text);
    // A path of straight lines is a fair way to write a control polygon.
    if (pieces.length > 1 && pieces.some((piece) => piece.length > 2)) {
      fail(`This path has ${pieces.length} pieces, not one. <spline-compare> shows such paths.`);
    }
    return { points, ...(weights && { weights: readWeights(weights) }) };
  },
  settle(scene, given) {
    const { points, weights } = scene;
    checkLimit(points.length, MAX_CURVE_POINTS, 'points in a curve');
    if (given.weights?.length) checkWeights(given.weights, points.length);
    return weights && !(weights.length && weights.length === points.length)
      ? { ...scene, weights: null }
      : scene;
  },
  count: ({ points }) => points.length,
};
