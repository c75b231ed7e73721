import { nearestPoint } from '../../curve/nearest.js';
import type { Curve, Point } from '../../types.js';
import { distance } from '../../vector.js';
import { asking } from '../asking.js';
import { polygonFor, startingRow, toleranceFor } from '../polygon.js';
import { curves, namedDots, path, placesOf, polygon } from '../shapes.js';
import { RIGHT, type Grade, type Task } from '../task.js';
import { lettered, mix, stated, stepOf, symbol, type Worked } from '../working.js';

/** The ends stay, so the answer is the inner points. Each that is in place earns its share. */
export const elevate: Task = {
  givens: ['points'],
  entries: ['drag', 'type'],
  propose(random, options) {
    const points = polygonFor(random, options);
    const count = points.length;
    const control = lettered(points);
    const divided = (share: (i: number) => number): Worked[] =>
      control.slice(1).map((to, leg) => {
        const back = share(leg + 1);
        return mix(symbol('Q', leg + 1), [back, 1 - back], [control[leg], to]);
      });
    const wanted = divided((i) => i / count);
    const solution = placesOf(wanted);
    const tolerance = toleranceFor(options, 0.2, options.points);
    const figure = (answer: Point[]): Curve => [points[0], ...answer, points.at(-1)!];

    function grade(answer: Point[]): Grade {
      const faults = answer.filter((point, i) => distance(point, solution[i]) > tolerance);
      if (!faults.length) return RIGHT;
      const i = answer.indexOf(faults[0]);
      const leg = points.slice(i, i + 2);
      const isOnLeg = nearestPoint(leg, faults[0]).distance <= tolerance;
      return {
        score: 1 - faults.length / answer.length,
        feedback: [isOnLeg ? 'wrongRatio' : 'offLeg', `Q${i + 1}`, `P${i}`, `P${i + 1}`],
        faults,
        hints: [leg],
      };
    }

    return asking(
      {
        prompt: ['askElevate', count - 1, count],
        explanation: ['whyElevate', count],
        points,
        curves: [points],
        givens: control.map(stated),
        shapes: [curves([points], 'target'), ...polygon(control)],
        wanted,
        figure,
        answerIn: (curve) => (curve as Curve).slice(1, -1),
        drawn: (answer) => [path(figure(answer), 'answer'), curves([figure(answer)], 'answer')],
        mistakes: [
          {
            answer: placesOf(divided((i) => 1 - i / count)),
            feedback: ['swapped', `i/${count}`, `1 − i/${count}`],
          },
        ],
        steps: () => wanted.map((point) => stepOf([point], [namedDots([point], 'answer')])),
        dragged: {
          givens: [],
          description: [['givenPoints', points]],
          start: startingRow(points, solution),
          tolerance,
          grade,
        },
      },
      options,
    );
  },
};
