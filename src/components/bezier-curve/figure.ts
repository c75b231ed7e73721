import { pointAt } from '../../core/curve/bernstein.js';
import { bendOf, restingSpeed } from '../../core/curve/curvature.js';
import { motionOf } from '../../core/curve/derivative.js';
import { levelsOf } from '../../core/curve/evaluate.js';
import { flatten } from '../../core/curve/flatten.js';
import { lift, project } from '../../core/curve/rational.js';
import type { Point } from '../../core/types.js';
import { length } from '../../core/vector.js';
import { curve, line, type Mark, type Style } from '../../render/plane/marks.js';
import type { Viewport } from '../../render/plane/viewport.js';
import type { Words } from '../../strings/words.js';
import { derived, type Geometry } from './derived.js';
import type { CurveScene } from './model.js';

/** What a layer is given: a scene of at least two points, and how it is being shown. */
export interface Figure extends CurveScene {
  viewport: Viewport;
  words: Words;
  /** How far the corners have been cut after an elevation, from 0 to 1. */
  cut: number;
}

export type Layer = (figure: Figure) => Mark[];

/** Whether anything that shows depends on t. */
export const followsT = ({ show, method }: CurveScene): boolean =>
  method !== 'casteljau' ||
  show.some((name) => /construction|curvature|split|tangent|hodograph|basis|table/.test(name));

export const pointOf = ({ points, weights, t }: CurveScene): Point =>
  pointAt(points, t, weights ?? undefined);

/** De Casteljau's levels, beginning with the control points. */
export const levelsAt = (points: Point[], weights: number[] | undefined, t: number): Point[][] =>
  weights
    ? levelsOf(lift(points, weights), t).map((level) => level.map(project))
    : levelsOf(points, t);

/** The levels take the colours that the points of a cubic leave free. */
export const levelColor = (level: number): number => level + 3;

/** Gives position, velocity and curvature; the last is undefined where the point stands still. */
export function bending(
  points: Point[],
  weights?: number[],
): (t: number) => [Point, Point, number | undefined] {
  const motion = motionOf(points, weights);
  const resting = restingSpeed(points);
  return (t) => {
    const [at, velocity, acceleration] = motion(t);
    return [
      at,
      velocity,
      length(velocity) > resting ? bendOf(velocity, acceleration, resting) : undefined,
    ];
  };
}

const polylineOf = (points: Point[], weights: number[] | undefined, pixel: number): Point[] =>
  flatten(points, pixel / 6, weights);

/** A curve as a mark. Up to cubics it stays exact in exports. */
export const stroke = (geometry: Geometry, { pixel }: Viewport, style?: Style): Mark =>
  geometry.weights || geometry.points.length > 4
    ? line(derived(geometry, polylineOf, pixel), {
        color: 'accent',
        width: 3.5,
        solid: true,
        ...style,
      })
    : curve([geometry.points], style);

/** Keeps the first and last of a list and, if it is longer than `most`, even steps between. */
export const thinned = (count: number, most: number): number[] =>
  Array.from({ length: Math.min(count, most) }, (_, i) =>
    count > most ? Math.round((i * (count - 1)) / (most - 1)) : i,
  );
