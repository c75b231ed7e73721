import { checkWeights } from '../../core/curve/check.js';
import type { Point } from '../../core/types.js';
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

export interface CurveScene extends PlaneScene, Parametric, Levelled, Origin {
  method: Method;
  samples: number;
  speed: number;
  /** How far the corners have been cut after an elevation, from 0 to 1. */
  cut: number;
}

export type CurveFeature = Feature<CurveScene>;
export type CurveFigure = Figure<CurveScene>;

export const hasCurve = ({ points }: Geometry): boolean => points.length > 1;

/** Beyond these a curve cannot be told from its polygon, and its derivatives are mostly rounding. */
export const WEIGHT_RANGE = [1e-6, 1e6] as const;

export function readWeights(value: unknown): number[] {
  const weights = numbers()(value);
  checkWeights(weights, weights.length);
  return numbers(...WEIGHT_RANGE)(weights);
}
