import type { Actions } from '../../feature.js';
import type { NumberField } from '../../tools.js';
import { readWeights } from '../read.js';
import type { SurfaceScene } from '../scene.js';

/** The weight of the first of these points. The others keep their proportion to it. */
export const weightField = (
  { weights, readonly }: SurfaceScene,
  act: Actions<SurfaceScene>,
  indices: number[],
): NumberField | false =>
  !!weights && {
    kind: 'number',
    label: 'w',
    value: weights[indices[0]],
    set:
      !readonly &&
      ((to) => {
        const scaled = (weight: number, i: number): number =>
          indices.includes(i) ? to * (weight / weights[indices[0]]) : weight;
        act.edit(() => ({ weights: readWeights(weights.map(scaled)) }));
      }),
  };
