import { halvesOf } from '../../curve/split.js';
import type { Point } from '../../types.js';
import { asking } from '../asking.js';
import { placeOnCurve } from '../curve.js';
import { curves, path, polygon } from '../shapes.js';
import type { Task } from '../task.js';
import { levelSteps, mix, stepOf, symbol } from '../working.js';

export const split: Task = {
  givens: ['points', 't'],
  entries: ['drag', 'type'],
  propose(random, options) {
    const { points, t, control, levels, stated } = placeOnCurve(random, options);
    const degree = points.length - 1;
    const triangle = [control, ...levels];
    const sides = [
      ...triangle.map((level) => level[0]),
      ...triangle
        .map((level) => level.at(-1)!)
        .reverse()
        .slice(1),
    ];
    const wanted = sides.map((point, i) => mix(symbol('Q', i), [1], [point]));
    const halves = (answer: Point[]): Point[][] => [
      answer.slice(0, degree + 1),
      answer.slice(degree),
    ];
    const [before, after] = halvesOf(points, 1 - t);
    return asking(
      {
        prompt: ['askSplit', t],
        explanation: ['whySplit'],
        ...stated,
        curves: [points],
        shapes: [curves([points], 'target'), ...stated.shapes],
        wanted,
        figure: halves,
        drawn: (answer) => [
          path(answer, 'answer'),
          ...halves(answer).map((half) => curves([half], 'answer')),
        ],
        mistakes: [{ answer: [...before, ...after.slice(1)], feedback: ['backwards', 1 - t] }],
        steps: () => [...levelSteps(levels), stepOf(wanted, polygon(wanted, 'answer'))],
      },
      options,
    );
  },
};
