import { pointAt } from '../../core/curve/bernstein.js';
import { bendOf, restingSpeed } from '../../core/curve/curvature.js';
import { motionOf } from '../../core/curve/derivative.js';
import { flatten } from '../../core/curve/flatten.js';
import { lift, project } from '../../core/curve/rational.js';
import type { Point } from '../../core/types.js';
import { length, lerp } from '../../core/vector.js';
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

/** More inner levels than this would be a solid blur, and all of them would take quadratic memory. */
const MOST_LEVELS = 12;

/** De Casteljau's levels from the control points to the point at t, with the inner ones thinned. */
export function levelsAt(points: Point[], weights: number[] | undefined, t: number): Point[][] {
  const degree = points.length - 1;
  const inner = thinned(degree - 1, MOST_LEVELS).map((index) => index + 1);
  const level = weights ? lift(points, weights) : [...points];
  return [...new Set([0, ...inner, degree])].map((depth) => {
    for (; level.length > points.length - depth; level.pop()) {
      for (let i = 1; i < level.length; i++) level[i - 1] = lerp(level[i - 1], level[i], t);
    }
    return weights ? level.map(project) : [...level];
  });
}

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
