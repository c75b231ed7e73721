import type { CubicForm } from '../../core/spline/forms.js';
import type { Join } from '../../core/spline/join.js';
import type { Ends } from '../../core/spline/natural-system.js';
import { stopsOf, type Times } from '../../core/spline/times.js';
import type { Curve, Point } from '../../core/types.js';
import type { Feature, Figure, Outline } from '../feature.js';
import type { Levelled } from '../features/levels.js';
import type { Parametric } from '../features/parameter.js';
import type { PlaneScene } from '../plane/scene.js';

export interface SplineScene extends PlaneScene, Parametric, Levelled {
  closed: boolean;
  kinds: string[];
  /** The kinds that are switched off in the legend. */
  off: string[];
  /** Null once it has been turned into `t`, so that the two cannot disagree. */
  u: number | null;
  /** Null until they are edited: the Bézier pieces are then the natural spline's. */
  pieces: Curve[] | null;
  join: Join;
  /** A rule for each point, in place of `join`. */
  joins: Join[] | null;
  /** Null for the natural spline's. */
  tangents: Point[] | null;
  /** Null for uniform times, and for Catmull–Rom those of `alpha`. */
  times: Times | null;
  ends: Ends;
  alpha: number;
  tension: number;
  degree: number;
  knots: number[] | 'uniform' | 'clamped';
  weights: number[] | null;
  /** What the `forms` layer converts to. */
  convertTo: CubicForm;
}

export type SplineFeature = Feature<SplineScene>;
export type SplineFigure = Figure<SplineScene>;
export type SplineOutline = Outline<SplineScene>;

/** Weakest first. */
export const JOINS: Join[] = ['free', 'g1', 'c1', 'c2'];

/** The fields that hold one entry for each point, unless they are null. */
export const PER_POINT = ['joins', 'tangents', 'weights'] as const;

export const MAX_DEGREE = 50;

/** Past this many points, handles and labels show only around the selected one. */
export const CROWD = 40;

export const isCrowded = ({ points }: SplineScene): boolean => points.length > CROWD;

/** The indices of the points that have room for their handles and labels. */
export function nearIndices(figure: SplineOutline): number[] {
  const { points, selected } = figure;
  if (!isCrowded(figure)) return [...points.keys()];
  return [-2, -1, 0, 1, 2].map((step) => (selected?.owner ?? 0) + step).filter((i) => points[i]);
}

/** Strokes and dots shrink by this factor as the points multiply, so that they do not bury each other. */
export const fineness = ({ points }: SplineScene): number =>
  Math.min(1, Math.max(0.33, Math.sqrt(100 / points.length)));

export const shownKinds = ({ kinds, off }: SplineScene): string[] =>
  kinds.filter((name) => !off.includes(name));

export const shows = (scene: SplineScene, kind: string): boolean =>
  shownKinds(scene).includes(kind) && scene.points.length > 1;

/** The kind that a layer for one curve goes by: the B-spline, or else the first that shows. */
export const leadOf = (scene: SplineScene): string =>
  shows(scene, 'b-spline') ? 'b-spline' : (shownKinds(scene)[0] ?? 'linear');

/** Whether the toolbar has room for one kind's own controls. Otherwise they wait in the menu. */
export const isAlone = ({ kinds, readonly }: SplineScene): boolean => !readonly && !kinds[1];

export const joinAt = ({ joins, join }: SplineScene, index: number): Join => joins?.[index] ?? join;

/** The legs of the polygon through the points. */
export const legsOf = ({ points, closed }: SplineScene): Curve[] =>
  stopsOf(points, closed)
    .slice(1)
    .map((end, i) => [points[i], end]);

/** The named knots that are most like these, for when a list no longer fits. */
export const namedKnots = ({ knots }: SplineScene): SplineScene['knots'] =>
  Array.isArray(knots) ? (knots[0] === knots[1] ? 'clamped' : 'uniform') : knots;

/** All that the curves depend on, for `remembered`: hovering and playing change none of it. */
export function shapeOf(scene: SplineScene, kind?: string): [Point[], ...unknown[]] {
  const { points, closed, pieces, tangents, times, ends, alpha, tension } = scene;
  const { degree, knots, weights, level } = scene;
  return [
    points,
    kind,
    closed,
    pieces,
    tangents,
    times,
    ends,
    alpha,
    tension,
    degree,
    knots,
    weights,
    level,
  ];
}
