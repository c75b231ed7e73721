import { pointAt } from '../../../core/curve/bernstein.js';
import { add, distance, lerp } from '../../../core/vector.js';
import { dot, label, line, type Mark } from '../../../render/plane/marks.js';
import type { Viewport } from '../../../render/plane/viewport.js';
import type { Words } from '../../../strings/words.js';
import { continuityAt, joinsOf } from '../measure.js';
import { pointName, shownKinds, type SplineScene } from '../scene.js';
import { raisedOrder } from '../text.js';
import { perKind, styleOf, type Layer } from './layer.js';

export const continuity: Layer = (figure) => {
  const written = new Map<string, Mark>();
  return perKind(({ scene, view, words, isNear }, _, { color }, name) =>
    joinsOf(scene, name).flatMap((join) => {
      const [before, after, point] = join;
      if (!isNear(point)) return [];
      const order = continuityAt(join);
      const at = after.curve[0];
      // Kinds that agree at a join share one label, which then has no kind's colour.
      const key = order + at.map(Math.fround);
      const shared = written.get(key);
      if (shared) {
        shared.color = 'ink';
        return [];
      }
      const awayFrom = lerp(pointAt(before.curve, 0.5), pointAt(after.curve, 0.5), 0.5);
      const text = order === 'none' ? words.say('gap') : raisedOrder(order);
      const mark = label(at, text, { color, size: 14, awayFrom });
      written.set(key, mark);
      // A join that is not at a point needs a mark of its own.
      const isApart = distance(at, scene.points[point]) > view.pixel;
      return isApart ? [dot(at, { color, shape: 'diamond' }), mark] : mark;
    }),
  )(figure);
};

export const labels: Layer = ({ scene: { points, weights }, words, isNear }) =>
  points.flatMap((at, i) => {
    if (!isNear(i)) return [];
    const weight = weights && weights[i] !== 1 ? ` ×${words.number(weights[i])}` : '';
    const awayFrom = lerp(points.at(i - 1)!, points[(i + 1) % points.length], 0.5);
    return label(at, pointName(i) + weight, { math: true, awayFrom });
  });

/** In pixels, for figures that have no toolbar to serve as their legend. */
export function legendMarks(scene: SplineScene, { rect }: Viewport, words: Words): Mark[] {
  let at = [16, 12];
  return shownKinds(scene).flatMap((name) => {
    const text = words.name(name);
    const width = 54 + 7 * text.length;
    if (at[0] + width > rect[1][0]) at = [16, at[1] + 18];
    const start = at;
    at = add(at, [width, 0]);
    return [
      line([start, add(start, [28, 0])], styleOf(scene, name)),
      label(start, text, { color: 'muted', align: 'start', offset: [38, 0] }),
    ];
  });
}
