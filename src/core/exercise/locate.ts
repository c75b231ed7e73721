import { deCasteljau, evaluate } from '../curve/evaluate.js';
import { nearest } from '../curve/nearest.js';
import { fail } from '../error.js';
import { distance } from '../vector.js';
import { checked, randomPolygon, startingRow, toleranceFor } from './polygon.js';
import { oneOf } from './random.js';
import { RIGHT, type Message, type Task } from './task.js';

export const locate: Task = (random, options) => {
  const points = checked(options.points ?? randomPolygon(random, random(2, 3)));
  const t = options.t ?? oneOf(random, [0.25, 0.4, 0.5, 0.6, 0.75]);
  if (!(t >= 0 && t <= 1)) fail('t must be from 0 to 1.');
  const levels = deCasteljau(points, t);
  const solution = levels.at(-1)!;
  const tolerance = toleranceFor(options, 0.25, options.points);
  return {
    prompt: ['askLocate', t],
    explanation: ['whyLocate', t],
    points,
    curves: [],
    t,
    start: startingRow(points, solution),
    solution,
    tolerance,
    grade([point]) {
      const miss = distance(point, solution[0]);
      if (miss <= tolerance) return RIGHT;
      const closest = nearest(points, point);
      let feedback: Message = ['offPoint', miss, t];
      if (closest.distance <= tolerance) feedback = ['wrongT', closest.t];
      if (distance(point, evaluate(points, 1 - t)) <= tolerance) feedback = ['backwards', 1 - t];
      // The first step of the construction, unless that is the last as well.
      return { score: 0, feedback, faults: [point], hints: levels.slice(1, -1).slice(0, 1) };
    },
  };
};
