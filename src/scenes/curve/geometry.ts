// What several features work out from the curve.
import { pointAt } from '../../core/curve/bernstein.js';
import { flatten } from '../../core/curve/flatten.js';
import { lift, project } from '../../core/curve/rational.js';
import { halvesOf } from '../../core/curve/split.js';
import { traceCurve } from '../../core/curve/trace.js';
import type { Curve, Point } from '../../core/types.js';
import { curve, line, type Mark, type Style } from '../../render/plane/marks.js';
import type { Viewport } from '../../render/plane/viewport.js';
import { bendingOf, type Bending } from '../features/comb.js';
import { remembered } from '../remembered.js';
import type { Geometry } from './scene.js';

/** A measure that is taken once for a geometry, and again only if its other arguments change. */
export const measured = <Values extends unknown[], Result>(
  measure: (points: Point[], weights: number[] | undefined, ...values: Values) => Result,
): ((geometry: Geometry, ...values: Values) => Result) =>
  remembered(
    ({ points, weights }: Geometry, ...values: Values) =>
      measure(points, weights ?? undefined, ...values),
    ({ points, weights }, ...values) => [points, weights, ...values],
  );

export const pointOf = ({ points, weights }: Geometry, t: number): Point =>
  pointAt(points, t, weights ?? undefined);

export const bendingAt = ({ points, weights }: Geometry, t: number): Bending =>
  bendingOf(points, weights ?? undefined)(t);

/** Applies an operation on polynomial curves to a rational one too, in homogeneous coordinates. */
export function transformed(
  { points, weights }: Geometry,
  operation: (curve: Curve) => Curve,
): Geometry {
  if (!weights) return { points: operation(points), weights };
  const lifted = operation(lift(points, weights));
  return { points: lifted.map(project), weights: lifted.map((point) => point[2]) };
}

/** The part of the curve before t (side 0) or after it (side 1). */
export const halfOf = (geometry: Geometry, t: number, side: number): Geometry =>
  transformed(geometry, (curve) => halvesOf(curve, t)[side]);

/** Past this many points `flatten` is too slow for a drag. */
const MOST_FLATTENED = 12;

const flattened = measured((points, weights, pixel: number) => flatten(points, pixel / 6, weights));

const traced = measured((points, _, pixel: number) => traceCurve(points, pixel / 6));

/** A curve as a mark, as far as t = `upTo`. Up to cubics it stays exact in exports. */
export function stroke(geometry: Geometry, { pixelSize }: Viewport, style?: Style, upTo = 1): Mark {
  const { points, weights } = geometry;
  const pixel = Math.min(...pixelSize);
  const lineStyle: Style = { color: 'accent', width: 3.5, solid: true, ...style };
  if (!weights && points.length > MOST_FLATTENED) {
    const passed = traced(geometry, pixel).filter(({ t }) => t < upTo);
    return line([...passed.map(({ at }) => at), pointOf(geometry, upTo)], lineStyle);
  }
  const part = upTo < 1 ? halfOf(geometry, upTo, 0) : geometry;
  return weights || points.length > 4
    ? line(flattened(part, pixel), lineStyle)
    : curve([part.points], style);
}
