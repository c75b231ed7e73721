import { pointAt } from '../../curve/bernstein.js';
import { derivative as hodographOf } from '../../curve/derivative.js';
import { add, scale } from '../../vector.js';
import { asking } from '../asking.js';
import { placeOnCurve } from '../curve.js';
import { curves, dots, vector } from '../shapes.js';
import { verbatim, type Task } from '../task.js';
import { levelSteps, mix, stepOf } from '../working.js';

const NAME = 'B′(t)';
const ORIGIN = [0, 0];

/** A dragged velocity starts at the origin, so that the coordinates of its tip are the answer. */
export const derivative: Task = {
  givens: ['points', 't'],
  entries: ['drag', 'type'],
  propose(random, options) {
    const { points, t, control, levels: all, stated } = placeOnCurve(random, options);
    const degree = points.length - 1;
    const levels = all.slice(0, -1);
    const velocity = mix(NAME, [-degree, degree], levels.at(-1) ?? control);
    const foot = pointAt(points, t);
    return asking(
      {
        prompt: ['askAtT', NAME, t],
        explanation: verbatim('B′(t) = n·(P₁ⁿ⁻¹ − P₀ⁿ⁻¹).'),
        ...stated,
        curves: [points],
        shapes: [curves([points], 'given'), ...stated.shapes, dots([foot], 'given')],
        wanted: [velocity],
        isAbstract: options.entry === 'type',
        drawn: ([answer]) => [vector(foot, add(foot, answer), 'answer', NAME)],
        mistakes: [
          { answer: [scale(velocity.at, 1 / degree)], feedback: ['noFactor', `n = ${degree}`] },
          { answer: [pointAt(hodographOf(points), 1 - t)], feedback: ['backwards', 1 - t] },
        ],
        steps: () => [
          ...levelSteps(levels),
          stepOf([velocity], [vector(foot, add(foot, velocity.at), 'answer', NAME)]),
        ],
        dragged: {
          advice: ['fromOrigin'],
          drawn: ([answer]) => [
            vector(ORIGIN, answer, 'answer'),
            vector(foot, add(foot, answer), 'answer'),
          ],
        },
      },
      options,
    );
  },
};
