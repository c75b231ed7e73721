import { boxOf } from '../../../core/box.js';
import { extremes } from '../../../core/curve/bounds.js';
import { subtract } from '../../../core/vector.js';
import { dot, line } from '../../../render/plane/marks.js';
import { measured } from '../geometry.js';
import type { CurveFeature } from '../scene.js';

const extremesOf = measured(extremes);

export const bounds: CurveFeature = {
  name: 'bounds',
  marks({ scene }) {
    const touching = extremesOf(scene);
    const [low, high] = boxOf(touching);
    return [
      line([low, [high[0], low[1]], high, [low[0], high[1]]], {
        color: 5,
        fill: 0.07,
        closed: true,
        solid: true,
      }),
      ...touching.map((at) => dot(at, { color: 5, radius: 6, shape: 'diamond' })),
    ];
  },
  reading({ scene, words }) {
    const [low, high] = boxOf(extremesOf(scene));
    return [
      subtract(high, low)
        .map((side) => words.number(side))
        .join(' × '),
    ];
  },
};
