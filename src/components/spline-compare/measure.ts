import { motionOf } from '../../core/curve/derivative.js';
import { continuity, type Continuity } from '../../core/spline/continuity.js';
import type { Span } from '../../core/spline/span.js';
import type { Curve, Point } from '../../core/types.js';
import { addScaled } from '../../core/vector.js';
import { KINDS, type KindName } from './kinds/table.js';
import type { SplineScene } from './scene.js';

type Measure<T> = (scene: SplineScene, name: KindName) => T;

const SHAPE = ['closed', 'pieces', 'tangents', 'alpha', 'degree', 'knots', 'weights'] as const;

/** Hovering and playing redraw a shape that has not changed, so the last results are kept. */
function remembered<T>(measure: Measure<T>): Measure<T> {
  const results = new WeakMap<Point[], Partial<Record<KindName, [SplineScene, T]>>>();
  return (scene, name) => {
    const known = results.get(scene.points) ?? {};
    results.set(scene.points, known);
    if (SHAPE.some((field) => known[name]?.[0][field] !== scene[field]))
      known[name] = [scene, measure(scene, name)];
    return known[name]![1];
  };
}

export const spansOf = remembered((scene, name) => KINDS[name].spans(scene));

export const durationOf = ({ from, to }: Span): number => to - from;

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
export function continuityAt([before, after]: Span[]): Continuity {
  if (!before.weights && durationOf(before) === durationOf(after))
    return continuity(before.curve, after.curve);
  const time = Math.min(durationOf(before), durationOf(after));
  return continuity(leaving(before, -time).reverse(), leaving(after, time));
}

/** The two spans at each join. */
export const joinsOf = remembered((scene, name): Span[][] => {
  const spans = spansOf(scene, name).filter(durationOf);
  return (
    KINDS[name].joins?.(scene).map((pair) => pair.map((i) => spans[i])) ??
    spans.map((span, i) => [spans.at(i - 1)!, span]).slice(scene.closed ? 0 : 1)
  );
});

export const continuitiesOf = remembered((scene, name) => joinsOf(scene, name).map(continuityAt));

const isSame = (a: Span, b?: Span): boolean =>
  a.curve.length === b?.curve.length &&
  a.curve.every(
    ([x, y], i) => x === b.curve[i][0] && y === b.curve[i][1] && a.weights?.[i] === b.weights?.[i],
  );

/** The spans of one scene that another does not have in the same place. */
export function changedSpans(scene: SplineScene, other: SplineScene, name: KindName): Span[] {
  const spans = spansOf(scene, name);
  const others = spansOf(other, name);
  const changed = spans.filter((span, i) => !isSame(span, others[i]));
  return changed.length && KINDS[name].global ? spans : changed;
}
