import { pointAt } from '../../../core/curve/bernstein.js';
import type { Point } from '../../../core/types.js';
import { dot, lines } from '../../../render/plane/marks.js';
import { stepped } from '../../steps.js';
import type { CurveFeature } from '../scene.js';

/** Each string is the last segment of de Casteljau's construction, so the curve is their envelope. */
export const stringArt: CurveFeature = {
  name: 'string-art',
  applies: ({ points }) => points.length > 2,
  marks({ points, weights, samples }) {
    const endOf = (t: number, from: number, to?: number): Point =>
      pointAt(points.slice(from, to), t, weights?.slice(from, to));
    const strings = stepped(samples, (t) => [endOf(t, 0, -1), endOf(t, 1)]);
    return [
      lines(strings, { color: 4, width: 1.2 }),
      ...(samples > 40 ? [] : strings.flat().map((at) => dot(at, { color: 4, radius: 2.5 }))),
    ];
  },
};
