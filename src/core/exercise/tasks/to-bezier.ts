import { fail } from '../../error.js';
import { asking } from '../asking.js';
import { checked, randomPolygon } from '../polygon.js';
import { curves, namedDots, path, placesOf, polygon } from '../shapes.js';
import type { Task } from '../task.js';
import { blend, lettered, mix, stated, stepOf } from '../working.js';

export const toBezier: Task = {
  givens: ['points'],
  entries: ['drag', 'type'],
  propose(random, options) {
    const points = checked(options.points ?? randomPolygon(random, 3));
    if (points.length !== 4) fail(`to-bezier needs 4 points, not ${points.length}.`);
    const control = lettered(points);
    const inner = [1, 2].map((i) => mix(i > 1 ? 'Q₂' : 'Q₁', [0, (3 - i) / 3, i / 3], control));
    const outer = [blend('A', control.slice(0, 2), 2 / 3), blend('C', control.slice(2), 1 / 3)];
    const pairs = [
      [outer[0], inner[0]],
      [inner[1], outer[1]],
    ];
    const ends = pairs.map((pair, i) => blend(i ? 'Q₃' : 'Q₀', pair, 1 / 2));
    return asking(
      {
        prompt: ['askToBezier'],
        explanation: ['whyToBezier'],
        points,
        givens: control.map(stated),
        shapes: polygon(control),
        wanted: [ends[0], ...inner, ends[1]],
        drawn: (answer) => [path(answer, 'answer'), curves([answer], 'answer')],
        steps: () => [
          stepOf(inner, polygon(inner, 'answer')),
          stepOf(outer, [...pairs.map((pair) => path(placesOf(pair), 0)), namedDots(outer, 0)]),
          stepOf(ends, [namedDots(ends, 'answer')]),
        ],
      },
      options,
    );
  },
};
