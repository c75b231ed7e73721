// The measured continuity of each join, on both scales.
import { pointAt } from '../../../core/curve/bernstein.js';
import { motionOf } from '../../../core/curve/derivative.js';
import { continuityOrders } from '../../../core/spline/continuity.js';
import type { Span } from '../../../core/spline/span.js';
import type { Curve } from '../../../core/types.js';
import { addScaled, distance, lerp } from '../../../core/vector.js';
import { dot, label, superscripted, type Mark } from '../../../render/plane/marks.js';
import type { Words } from '../../../strings/words.js';
import { remembered } from '../../remembered.js';
import type { Joint } from '../kinds/kind.js';
import { KINDS } from '../kinds/table.js';
import { durationOf, spansOf } from '../measure.js';
import {
  nearIndices,
  shapeOf,
  shownKinds,
  type SplineFeature,
  type SplineScene,
} from '../scene.js';
import { drawnKinds } from '../strokes.js';

export const joinsOf = remembered((scene: SplineScene, name: string): Joint[] => {
  const { joins, unbroken } = KINDS[name];
  const spans = spansOf(scene, name).filter(durationOf);
  return (
    joins?.(scene, spans) ??
    spans
      .map((after, point) => ({ before: spans.at(point - 1)!, after, point }))
      .slice(scene.closed ? 0 : 1, unbroken ? 1 : undefined)
  );
}, shapeOf);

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

/** In the spline's own parameter, in which uneven knots are C² although their pieces are only G². */
const ordersAt = remembered(({ before, after }: Joint) => {
  if (!before.weights && durationOf(before) === durationOf(after))
    return continuityOrders(before.curve, after.curve);
  const time = Math.min(durationOf(before), durationOf(after));
  return continuityOrders(leaving(before, -time).reverse(), leaving(after, time));
});

/** Cⁿ, and Gⁿ too wherever its order is another: C¹ G². */
export function continuityAt(joint: Joint, words: Words): string {
  const { parametric, geometric } = ordersAt(joint);
  if (parametric < 0) return words.say('gap');
  return (
    superscripted('C', parametric) +
    (geometric === parametric ? '' : superscripted(' G', geometric))
  );
}

export const continuity: SplineFeature = {
  name: 'continuity',
  applies: (scene) => shownKinds(scene).some((name) => joinsOf(scene, name).length),
  marks(figure) {
    const { points, viewport, words } = figure;
    const near = new Set(nearIndices(figure));
    const written = new Map<string, Mark & { color?: unknown }>();
    return drawnKinds(figure).flatMap(({ name, color }) =>
      joinsOf(figure, name)
        .filter(({ point }) => near.has(point))
        .flatMap((joint) => {
          const text = continuityAt(joint, words);
          const [at] = joint.after.curve;
          // Kinds that agree at a join share one label, which then has no kind's colour.
          const key = text + at.map(Math.fround);
          const shared = written.get(key);
          if (shared) {
            shared.color = 'ink';
            return [];
          }
          const awayFrom = lerp(
            pointAt(joint.before.curve, 0.5),
            pointAt(joint.after.curve, 0.5),
            0.5,
          );
          const mark = label(at, text, { color, size: 14, awayFrom });
          written.set(key, mark);
          // A join that is not at a point needs a mark of its own.
          const isApart = distance(at, points[joint.point]) > viewport.pixel;
          return isApart ? [dot(at, { color, shape: 'diamond' }), mark] : mark;
        }),
    );
  },
};
