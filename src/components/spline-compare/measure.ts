import { motionOf } from '../../core/curve/derivative.js';
import { continuity, type Continuity } from '../../core/spline/continuity.js';
import type { Span } from '../../core/spline/span.js';
import type { Curve, Point } from '../../core/types.js';
import { addScaled, scale } from '../../core/vector.js';
import { KINDS, type KindName } from './kinds/table.js';
import { remembered } from './remembered.js';
import type { SplineScene } from './scene.js';

export const spansOf = remembered((scene, name: KindName) => KINDS[name].spans(scene));

/** The control polygon that leaves each point. */
export const polygonsOf = remembered(
  (scene, name: KindName): (Curve | undefined)[] =>
    KINDS[name].polygons?.(scene) ?? spansOf(scene, name).map((span) => span.curve),
);

const durationOf = ({ from, to }: Span): number => to - from;

/** `count` equal steps from 0 to 1, with both ends. */
export const steps = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => i / count);

/** The point at `t` of the whole spline, and its velocity when a span takes one unit of time on average. */
export function travel(spans: Span[], t: number): Point[] {
  const { from } = spans[0];
  const total = spans.at(-1)!.to - from;
  const time = from + t * total;
  const span = spans.find(({ to }) => time < to) ?? spans.findLast(durationOf) ?? spans[0];
  const duration = durationOf(span) || 1;
  const [point, velocity] = motionOf(span.curve, span.weights)((time - span.from) / duration);
  return [point, scale(velocity, total / spans.length / duration)];
}

/** Two spans that meet, and the index of the point that is at or near their join. */
type Joint = [before: Span, after: Span, point: number];

/**
 * A quadratic that leaves one end of a span with the same velocity and acceleration, over `time` of
 * the spline's own parameter; backwards if that is negative.
 */
function leaving(span: Span, time: number): Curve {
  const [point, velocity, acceleration] = motionOf(span.curve, span.weights)(time < 0 ? 1 : 0);
  const step = time / durationOf(span);
  return [
    point,
    addScaled(point, velocity, step / 2),
    addScaled(addScaled(point, velocity, step), acceleration, step ** 2 / 2),
  ];
}

/** In the spline's own parameter, in which uneven knots are C2 although their pieces are only G2. */
export function continuityAt([before, after]: Joint): Continuity {
  if (!before.weights && durationOf(before) === durationOf(after))
    return continuity(before.curve, after.curve);
  const time = Math.min(durationOf(before), durationOf(after));
  return continuity(leaving(before, -time).reverse(), leaving(after, time));
}

export const joinsOf = remembered((scene, name: KindName): Joint[] => {
  const { joins, unbroken } = KINDS[name];
  const spans = spansOf(scene, name).filter(durationOf);
  return (
    joins?.(scene).map(([before, after, point]) => [spans[before], spans[after], point]) ??
    spans
      .map((span, i): Joint => [spans.at(i - 1)!, span, i])
      .slice(scene.closed ? 0 : 1, unbroken ? 1 : undefined)
  );
});

export const continuitiesOf = remembered((scene, name: KindName) =>
  joinsOf(scene, name).map(continuityAt),
);

const isSame = (a: Span, b?: Span): boolean =>
  a.curve === b?.curve ||
  (a.curve.length === b?.curve.length &&
    a.curve.every(
      (point, i) =>
        point[0] === b.curve[i][0] &&
        point[1] === b.curve[i][1] &&
        a.weights?.[i] === b.weights?.[i],
    ));

/** The spans of one scene that another does not have in the same place. */
export function changedSpans(scene: SplineScene, other: SplineScene, name: KindName): Span[] {
  const spans = spansOf(scene, name);
  const others = spansOf(other, name);
  const differs = (span: Span, i: number): boolean => !isSame(span, others[i]);
  return KINDS[name].global && spans.some(differs) ? spans : spans.filter(differs);
}
