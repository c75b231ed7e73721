import { motionOf } from '../../core/curve/derivative.js';
import type { Span } from '../../core/spline/span.js';
import type { Curve, Point } from '../../core/types.js';
import { scale } from '../../core/vector.js';
import { parameterOf } from '../features/track.js';
import { remembered } from '../remembered.js';
import { KINDS } from './kinds/table.js';
import { leadOf, shapeOf, shows, type SplineScene } from './scene.js';

export const spansOf = remembered(
  (scene: SplineScene, name: string) => KINDS[name].spans(scene),
  shapeOf,
);

/** The control polygon that leaves each point. */
export const polygonsOf = remembered(
  (scene: SplineScene, name: string): (Curve | undefined)[] =>
    KINDS[name].polygons?.(scene) ?? spansOf(scene, name).map((span) => span.curve),
  shapeOf,
);

export const durationOf = ({ from, to }: Span): number => to - from;

export const leadSpans = (scene: SplineScene): Span[] =>
  shows(scene, leadOf(scene)) ? spansOf(scene, leadOf(scene)) : [];

export const hasCurve = (scene: SplineScene): boolean => leadSpans(scene).some(durationOf);

/** The first and last value of a spline's own parameter, u. */
export const rangeOf = (spans: Span[]): { min: number; max: number } => ({
  min: spans[0]?.from ?? 0,
  max: spans.at(-1)?.to ?? 1,
});

/** The t that stands for `u`. */
export function shareOf(spans: Span[], u: number): number {
  const { min, max } = rangeOf(spans);
  return (u - min) / (max - min || 1);
}

export interface Place {
  u: number;
  span: Span;
  index: number;
  /** The parameter within the span, from 0 to 1. */
  local: number;
}

/** Where on one or more spans a share `t` of their whole time falls. */
function placeAt(spans: Span[], t: number): Place {
  const { min, max } = rangeOf(spans);
  const raw = parameterOf(spans, t);
  // A u that was given as a knot or a short decimal must come back as just that.
  const isRaw = (value: number): boolean =>
    Math.abs(value - raw) < 1e-14 * (Math.abs(min) + Math.abs(max));
  const u = spans.find(({ to }) => isRaw(to))?.to ?? [+raw.toFixed(6)].find(isRaw) ?? raw;
  const later = spans.findIndex(({ to }) => u < to);
  const index = later < 0 ? Math.max(0, spans.findLastIndex(durationOf)) : later;
  const span = spans[index];
  return { u, span, index, local: (u - span.from) / (durationOf(span) || 1) };
}

export const leadPlace = (scene: SplineScene): Place => placeAt(leadSpans(scene), scene.t);

/** The point at `t` of the whole spline, and its velocity with respect to u. */
export function travel(spans: Span[], t: number): { at: Point; velocity: Point } {
  const { span, local } = placeAt(spans, t);
  const [at, velocity] = motionOf(span.curve, span.weights)(local);
  return { at, velocity: scale(velocity, 1 / (durationOf(span) || 1)) };
}

const isSame = (a: Span, b?: Span): boolean =>
  a.curve === b?.curve ||
  (a.curve.length === b?.curve.length &&
    a.curve.every(
      (point, i) =>
        point[0] === b.curve[i][0] &&
        point[1] === b.curve[i][1] &&
        a.weights?.[i] === b.weights?.[i],
    ));

const missingFrom = remembered((spans: Span[], others: Span[]) =>
  spans.filter((span, i) => !isSame(span, others[i])),
);

/** The spans of one scene that another does not have in the same place. */
export const differingSpans = (scene: SplineScene, other: SplineScene, name: string): Span[] =>
  missingFrom(spansOf(scene, name), spansOf(other, name));
