import { evaluate } from '../../curve/evaluate.js';
import { nearestPoint } from '../../curve/nearest.js';
import type { Point } from '../../types.js';
import { distance } from '../../vector.js';
import { asking } from '../asking.js';
import { placeOnCurve } from '../curve.js';
import { rulingFor, startingRow, toleranceFor } from '../polygon.js';
import { curves, placesOf, ruler } from '../shapes.js';
import { RIGHT, type Grade, type Message, type Task } from '../task.js';
import { levelSteps } from '../working.js';

export const locate: Task = {
  givens: ['points', 't'],
  entries: ['drag', 'type'],
  propose(random, options) {
    const { points, t, levels, stated } = placeOnCurve(
      random,
      options,
      [0.25, 0.4, 0.5, 0.6, 0.75],
    );
    const [{ at }] = levels.at(-1)!;
    const tolerance = toleranceFor(options, 0.25, options.points);
    const mirrored = evaluate(points, 1 - t);

    function grade([point]: Point[]): Grade {
      const miss = distance(point, at);
      if (miss <= tolerance) return RIGHT;
      const closest = nearestPoint(points, point);
      let feedback: Message = ['offPoint', miss, t];
      if (closest.distance <= tolerance) feedback = ['wrongT', closest.t];
      if (distance(point, mirrored) <= tolerance) feedback = ['backwards', 1 - t];
      // The first step of the construction, or the leg itself if that step is the last as well.
      const hints = [levels[1] ? placesOf(levels[0]) : points];
      return { score: 0, feedback, faults: [point], hints };
    }

    const rulers = points.slice(1).map((to, i) => ruler([points[i], to], rulingFor(t)));
    return asking(
      {
        prompt: ['askAtT', 'B(t)', t],
        explanation: ['whyLocate', t],
        ...stated,
        wanted: [{ name: 'B', at }],
        mistakes: [{ answer: [mirrored], feedback: ['backwards', 1 - t] }],
        steps() {
          const steps = levelSteps(levels);
          steps.at(-1)!.shapes.unshift(curves([points], 'answer'));
          return steps;
        },
        dragged: {
          prompt: ['askLocate', t],
          givens: [],
          description: [['givenPoints', points]],
          shapes: [...rulers, ...stated.shapes],
          start: startingRow(points, [at]),
          tolerance,
          grade,
        },
      },
      options,
    );
  },
};
