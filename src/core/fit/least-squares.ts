import { extentOf } from '../box.js';
import { bernstein, pointAt } from '../curve/bernstein.js';
import { derivative } from '../curve/derivative.js';
import { fail, quote } from '../error.js';
import type { Curve, Point } from '../types.js';
import { add, addScaled, clamp, dot, lerp, normalize, perpendicular, subtract } from '../vector.js';
import { errorMeter } from './error.js';
import { equations, solve, wish } from './solve.js';
import { distinctSamples, lengthShares, pointsAlong } from './stroke.js';

/** Past this the normal equations of the Bernstein basis keep too few digits. */
export const MAX_FIT_DEGREE = 30;

/** The first fit is followed by this many reparameterisations. */
export const STEPS = 12;

const MOST_SAMPLES = 400;

/** One stage of a least-squares fit: the curve, and the t at which it aims for each sample. */
export interface FitStep {
  curve: Curve;
  samples: Point[];
  parameters: number[];
}

/**
 * The stroke's own samples, thinned if they are many. Points along the polyline stand in where a
 * gap is so long that a curve of this degree could swing out unseen.
 */
function samplesFor(stroke: Point[], degree: number): Point[] {
  const shares = lengthShares(stroke);
  const samples = [stroke[0]];
  for (let i = 1, kept = 0; i < stroke.length; i++) {
    if (shares[i] - kept < 1 / MOST_SAMPLES && i < stroke.length - 1) continue;
    const parts = Math.ceil((shares[i] - shares[i - 1]) * 1.5 * degree) || 1;
    for (let k = 1; k <= parts; k++) samples.push(lerp(stroke[i - 1], stroke[i], k / parts));
    kept = shares[i];
  }
  return samples;
}

const misses = ({ curve, samples, parameters }: FitStep): Point[] =>
  samples.map((sample, i) => subtract(sample, pointAt(curve, parameters[i])));

/**
 * Moves the inner control points to the least sum of squared misses, where a miss along the curve
 * counts `slide` times one across it. At 1 that is plain least squares; less anticipates that the
 * parameters will move, and saves hundreds of steps.
 */
function refit(step: FitStep, slide: number): FitStep {
  const { curve, parameters } = step;
  const degree = curve.length - 1;
  const velocity = derivative(curve);
  const rows = equations(2 * degree - 2, 1e-10);
  misses(step).forEach((miss, i) => {
    const basis = bernstein(degree, parameters[i]).slice(1, -1);
    const along = slide < 1 ? normalize(pointAt(velocity, parameters[i])) : [1, 0];
    [along, perpendicular(along)].forEach(([x, y], isAcross) => {
      const row = basis.flatMap((value) => [value * x, value * y]);
      wish(rows, isAcross || slide, [...row, dot(miss, [x, y])]);
    });
  });
  const moves = [0, 0, ...solve(rows), 0, 0];
  return { ...step, curve: curve.map((point, i) => add(point, moves.slice(2 * i))) };
}

/** Moves each parameter towards its sample's nearest point on the curve, keeping their order. */
function reparameterise(step: FitStep): FitStep {
  const velocity = derivative(step.curve);
  const old = step.parameters;
  let least = 0;
  const parameters = misses(step).map((miss, i) => {
    const v = pointAt(velocity, old[i]);
    return (least = clamp(old[i] + clamp(dot(miss, v) / dot(v, v) || 0, -0.05, 0.05), least, 1));
  });
  return { ...step, parameters };
}

/** The fit by chord length, then after each of `STEPS` reparameterisations. */
export function leastSquaresSteps(stroke: Point[], degree: number): FitStep[] {
  const distinct = distinctSamples(stroke);
  if (!Number.isInteger(degree) || degree < 1 || degree > MAX_FIT_DEGREE) {
    fail(`The degree must be a whole number from 1 to ${MAX_FIT_DEGREE}, not ${quote(degree)}.`);
  }
  const samples = samplesFor(distinct, degree);
  // Work at unit size, so that squares stay in range.
  const [origin] = samples;
  const size = extentOf(samples) || 1;
  const unit = samples.map((point) => subtract(point, origin).map((value) => value / size));
  const guess = pointsAlong(
    unit,
    Array.from({ length: degree + 1 }, (_, i) => i / degree),
  );

  let step = refit({ curve: guess, samples: unit, parameters: lengthShares(unit) }, 1);
  const steps = [step];
  const measure = errorMeter(unit);
  const score = (of: FitStep): { sum: number; largest: number; detour: number } => {
    const squares = misses(of).map((miss) => dot(miss, miss));
    return {
      sum: squares.reduce((sum, square) => sum + square),
      largest: Math.sqrt(Math.max(...squares)),
      detour: measure([of.curve]).distance,
    };
  };
  let best = score(step);
  for (let slide = 0.5; steps.length <= STEPS; steps.push(step)) {
    const next = reparameterise(reparameterise(refit(reparameterise(step), slide)));
    const tried = score(next);
    // Left alone, the squares would also shrink by sending the curve far away between two samples.
    const isBetter =
      tried.sum < best.sum && tried.detour <= Math.max(best.detour, 1.1 * tried.largest);
    if (isBetter) [step, best] = [next, tried];
    slide = isBetter ? slide / 3 : Math.min(1, slide * 10);
  }
  return steps.map(({ curve, parameters }) => ({
    curve: curve.map((point, i) =>
      i < degree ? addScaled(origin, point, size) : [...samples.at(-1)!],
    ),
    samples,
    parameters,
  }));
}

/** One curve of the given degree, from the stroke's start to its end, with the least squared error. */
export const fitLeastSquares = (stroke: Point[], { degree = 3 }: { degree?: number } = {}): Curve =>
  leastSquaresSteps(stroke, degree).at(-1)!.curve;
