import { patchDerivative } from '../../surface/evaluate.js';
import { asking } from '../asking.js';
import { across, acrossStep, PATCH_GIVENS, placeOnPatch } from '../patch.js';
import { namedDots } from '../shapes.js';
import type { Task } from '../task.js';
import { blend, stepOf } from '../working.js';

export const patchPoint: Task = {
  givens: PATCH_GIVENS,
  entries: ['type'],
  propose(random, options) {
    const { net, rows, u, v, stated } = placeOnPatch(random, options);
    const onRows = across(rows, u, 'R');
    const point = blend('S(u, v)', onRows, v);
    return asking(
      {
        prompt: ['askAt', point.name, u, v],
        explanation: ['whyPatchPoint'],
        ...stated,
        parameters: { u, v },
        wanted: [point],
        mistakes: [{ answer: [patchDerivative(net, v, u, 0, 0)], feedback: ['swapped', 'u', 'v'] }],
        steps: () => [acrossStep(onRows, 0), stepOf([point], [namedDots([point], 'answer')])],
      },
      options,
    );
  },
};
