// Variation diminishing: no line crosses the curve more often than it crosses the polygon.
import { boxOf } from '../../../core/box.js';
import { pointAt } from '../../../core/curve/bernstein.js';
import { intersections } from '../../../core/curve/intersections.js';
import type { Point } from '../../../core/types.js';
import {
  add,
  addScaled,
  cross2,
  distance,
  lerp,
  normalize,
  subtract,
} from '../../../core/vector.js';
import { dot, line } from '../../../render/plane/marks.js';
import type { Handle } from '../../handles.js';
import { measured } from '../geometry.js';
import type { CurveFeature, CurveScene } from '../scene.js';

const COLOR = 4;

/** Two points of the line. */
function endsOf({ line, points }: CurveScene): [Point, Point] {
  if (line) return [line.slice(0, 2), line.slice(2)];
  const [low, high] = boxOf(points);
  const y = lerp(low, high, 0.55)[1];
  return [low.with(1, y), high.with(1, y)];
}

/** The indices after which the sign changes, with zeros passed over: a touch is no crossing. */
const signChanges = (values: number[]): number[] =>
  [...values.keys()].filter((i) => values[i] * values.find((next, k) => k > i && next)! < 0);

const crossingsOf = measured((points, weights, ...[x, y, toX, toY]: number[]) => {
  const along = [toX - x, toY - y];
  const heights = points.map((point) => cross2(along, subtract(point, [x, y])));
  // The curve's height over the line is itself a Bézier function of t.
  const highest = Math.max(...heights.map(Math.abs)) || 1;
  const graph = heights.map((height, i) => [i / (points.length - 1), height / highest]);
  // prettier-ignore
  const roots = intersections(graph, [[0, 0], [1, 0]], weights).map(({ t }) => t);
  const stops = [...new Set([0, ...roots, 1])];
  const sides = stops.slice(1).map((t, i) => pointAt(graph, (stops[i] + t) / 2, weights)[1]);
  return {
    curve: signChanges(sides).map((i) => pointAt(points, stops[i + 1], weights)),
    polygon: signChanges(heights).map((i) =>
      lerp(points[i], points[i + 1], heights[i] / (heights[i] - heights[i + 1])),
    ),
  };
});

export const crossings: CurveFeature = {
  name: 'crossings',
  content: ({ scene }) => endsOf(scene),
  marks({ scene, viewport: { box } }) {
    const [from, to] = endsOf(scene);
    const { curve, polygon } = crossingsOf(scene, ...from, ...to);
    const reach = distance(...box) + distance(from, box[0]);
    const far = [-reach, reach].map((way) => addScaled(from, normalize(subtract(to, from)), way));
    return [
      line(far, { color: COLOR, width: 2, solid: true }),
      ...polygon.map((at) =>
        dot(at, { color: 'muted', radius: 4.5, shape: 'square', hollow: true }),
      ),
      ...curve.map((at) => dot(at, { radius: 4.5, shape: 'diamond' })),
    ];
  },
  handles({ scene, words }) {
    const ends = endsOf(scene);
    const middle = lerp(...ends, 0.5);
    const handle = (
      index: number,
      at: Point,
      moved: (to: Point) => Point[],
    ): Handle<CurveScene> => ({
      id: `line${index}`,
      at,
      color: COLOR,
      radius: 6,
      setting: true,
      name: () => `${words.say('line')} ${index + 1}/3`,
      move: (to) => ({ line: moved(to).flat() }),
    });
    return [
      handle(0, ends[0], (to) => [to, ends[1]]),
      handle(1, middle, (to) => ends.map((end) => add(end, subtract(to, middle)))),
      handle(2, ends[1], (to) => [ends[0], to]),
    ];
  },
  reading({ scene, words }) {
    const { curve, polygon } = crossingsOf(scene, ...endsOf(scene).flat());
    return [words.say('crossed', curve.length, polygon.length)];
  },
};
