import { checkPoints } from '../../check.js';
import { fail } from '../../error.js';
import { hermitePiece } from '../../spline/hermite.js';
import type { Point } from '../../types.js';
import { add } from '../../vector.js';
import { asking } from '../asking.js';
import { oneOf } from '../random.js';
import { curves, namedDots, path, polygon, vector } from '../shapes.js';
import { verbatim, type Task } from '../task.js';
import { lettered, mix, stated, stepOf } from '../working.js';

export const hermite: Task = {
  givens: ['points', 'tangents'],
  entries: ['drag', 'type'],
  propose(random, options) {
    const velocity = (): Point => [random(-1, 4), oneOf(random, [-4, -3, 3, 4, 5, 6])];
    const points = options.points ?? [0, 5].map((x) => [x + random(0, 2), random(0, 3)]);
    const tangents = options.tangents ?? [velocity(), velocity()];
    checkPoints([...points, ...tangents]);
    if (points.length !== 2 || tangents.length !== 2 || points[0].length > 2)
      fail('hermite needs two points and two tangents, in the plane.');
    const [ends, velocities] = [lettered(points), lettered(tangents, 'v')];
    const wanted = [
      mix('Q₀', [1], ends),
      mix('Q₁', [1, 1 / 3], [ends[0], velocities[0]]),
      mix('Q₂', [1, -1 / 3], [ends[1], velocities[1]]),
      mix('Q₃', [0, 1], ends),
    ];
    const [leaving, arriving] = tangents;
    return asking(
      {
        prompt: ['askHermite'],
        explanation: verbatim('B′(0) = 3·(Q₁ − Q₀), B′(1) = 3·(Q₃ − Q₂).'),
        points,
        givens: [...ends, ...velocities].map(stated),
        shapes: [
          ...velocities.map(({ name, at }, i) =>
            vector(points[i], add(points[i], at), 'given', name),
          ),
          namedDots(ends, 'given'),
        ],
        wanted,
        drawn: (answer) => [path(answer, 'answer'), curves([answer], 'answer')],
        mistakes: [
          { answer: hermitePiece(points, leaving, arriving, 3), feedback: ['noFactor', '1/3'] },
        ],
        steps: () =>
          [wanted.slice(0, 2), wanted.slice(2)].map((pair) =>
            stepOf(pair, polygon(pair, 'answer')),
          ),
      },
      options,
    );
  },
};
