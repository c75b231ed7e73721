import { halvesOf } from '../../curve/split.js';
import type { Point } from '../../types.js';
import { asking } from '../asking.js';
import { parameterFor, polygonFor } from '../polygon.js';
import { curves, path, polygon } from '../shapes.js';
import type { Task } from '../task.js';
import { lettered, levelsAt, levelSteps, mix, stated, stepOf, symbol } from '../working.js';

export const split: Task = {
  givens: ['points', 't'],
  entries: ['drag', 'type'],
  propose(random, options) {
    const points = polygonFor(random, options);
    const t = parameterFor(random, options.t);
    const degree = points.length - 1;
    const control = lettered(points);
    const levels = levelsAt(control, t);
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
        prompt: ['askSplit', t, symbol('Q', degree)],
        explanation: ['whySplit'],
        points,
        curves: [points],
        t,
        givens: control.map(stated),
        shapes: [curves([points], 'target'), ...polygon(control)],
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
