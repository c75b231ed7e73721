import type { Join } from '../../core/spline/join.js';
import type { Curve, Point } from '../../core/types.js';
import { subscripted } from '../../render/plane/marks.js';
import type { PlaneScene } from '../shared/plane/model.js';
import type { KindName } from './kinds/table.js';

export interface SplineScene extends PlaneScene {
  points: Point[];
  closed: boolean;
  kinds: KindName[];
  /** The kinds that are switched off in the legend. */
  off: KindName[];
  t: number;
  autoplay: boolean;
  /** Null until they are edited: the Bézier pieces are then the natural spline's. */
  pieces: Curve[] | null;
  join: Join;
  /** A rule for each point, in place of `join`. */
  joins: Join[] | null;
  /** Null for the natural spline's. */
  tangents: Point[] | null;
  alpha: number;
  degree: number;
  knots: number[] | 'uniform' | 'clamped';
  weights: number[] | null;
}

/** Weakest first. */
export const JOINS: Join[] = ['free', 'g1', 'c1'];

/** The fields that hold one entry for each point, unless they are null. */
export const PER_POINT = ['joins', 'tangents', 'weights'] as const;

export const MAX_DEGREE = 50;

/** Past this many points, handles and labels show only around the selected one. */
export const CROWD = 40;

/** Strokes and dots shrink by this factor as the points multiply, so that they do not bury each other. */
export const fineness = ({ points }: SplineScene): number =>
  Math.min(1, Math.max(0.33, Math.sqrt(100 / points.length)));

export const pointName = (index: number): string => subscripted('P', index);

export const shownKinds = ({ kinds, off }: SplineScene): KindName[] =>
  kinds.filter((name) => !off.includes(name));

export const hasBSpline = (scene: SplineScene): boolean =>
  shownKinds(scene).includes('b-spline') && !!scene.points[1];

/** Whether a layer is on that shows t. */
export const showsT = (scene: SplineScene): boolean =>
  scene.show.some(
    (layer) =>
      layer === 'velocity' ||
      (scene.kinds.includes('b-spline') && /basis|construction/.test(layer)),
  );

export const joinAt = ({ joins, join }: SplineScene, index: number): Join => joins?.[index] ?? join;

/** The named knots that are most like these, for when a list no longer fits. */
export const namedKnots = ({ knots }: SplineScene): SplineScene['knots'] =>
  Array.isArray(knots) ? (knots[0] === knots[1] ? 'clamped' : 'uniform') : knots;
