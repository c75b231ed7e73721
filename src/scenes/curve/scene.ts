import { checkWeights } from '../../core/curve/check.js';
import type { Curve, Point } from '../../core/types.js';
import type { Feature, Figure } from '../feature.js';
import type { Levelled } from '../features/levels.js';
import type { Parametric } from '../features/parameter.js';
import { numbers } from '../fields.js';
import type { PlaneScene } from '../plane/scene.js';

export const METHODS = ['casteljau', 'bernstein', 'matrix'] as const;
export type Method = (typeof METHODS)[number];

/** The part of a scene that decides the curve. */
export interface Geometry {
  points: Point[];
  /** Null for a polynomial curve. */
  weights: number[] | null;
}

/** A geometry that another was elevated or reduced from, and what it came from in its turn. */
export interface Origin extends Geometry {
  origin: Origin | null;
}

/** A parallelogram: its centre, and the ways from there to the middles of its right and top sides. */
export interface Frame {
  centre: Point;
  right: Point;
  up: Point;
}

/** The affine map that takes one frame to another, and the curves that it started from. */
export interface Mapping {
  from: Frame;
  to: Frame;
  curves: Curve[];
}

export interface CurveScene extends PlaneScene, Parametric, Levelled, Origin {
  method: Method;
  samples: number;
  speed: number;
  /** More curves in the same figure. */
  others: Curve[] | null;
  /** How many times the `search` has halved its pieces. */
  round: number;
  // While these four are null, they are chosen to suit the curve.
  line: number[] | null;
  probe: Point | null;
  offset: number | null;
  tolerance: number | null;
  /** What the `transform` box has done since the last other edit. */
  mapping: Mapping | null;
  /** How far the corners have been cut after an elevation, from 0 to 1. */
  cut: number;
}

export type CurveFeature = Feature<CurveScene>;
export type CurveFigure = Figure<CurveScene>;

export const hasCurve = ({ points }: Geometry): boolean => points.length > 1;

export const TRACE_SECONDS = 4;

/** Beyond these a curve cannot be told from its polygon, and its derivatives are mostly rounding. */
export const WEIGHT_RANGE = [1e-6, 1e6] as const;

export function readWeights(value: unknown): number[] {
  const weights = numbers()(value);
  checkWeights(weights, weights.length);
  return numbers(...WEIGHT_RANGE)(weights);
}
