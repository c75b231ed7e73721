import { raised } from '../curve/degree.js';
import { nearest } from '../curve/nearest.js';
import type { Curve } from '../types.js';
import { distance } from '../vector.js';
import { checked, randomPolygon, startingRow, toleranceFor } from './polygon.js';
import { RIGHT, type Task } from './task.js';

/** The ends stay, so the answer is the inner points. Each that is in place earns its share. */
export const elevate: Task = (random, options) => {
  const points = checked(options.points ?? randomPolygon(random, random(2, 3)));
  const solution = raised(points).slice(1, -1);
  const tolerance = toleranceFor(options, 0.2, options.points);
  return {
    prompt: ['askElevate', points.length - 1, points.length],
    explanation: ['whyElevate', points.length],
    points,
    curves: [points],
    start: startingRow(points, solution),
    solution,
    tolerance,
    figure: (answer) => [points[0], ...answer, points.at(-1)!],
    answerIn: (curve) => (curve as Curve).slice(1, -1),
    grade(answer) {
      const faults = answer.filter((point, i) => distance(point, solution[i]) > tolerance);
      if (!faults.length) return RIGHT;
      const i = answer.indexOf(faults[0]);
      const leg = points.slice(i, i + 2);
      const isOnLeg = nearest(leg, faults[0]).distance <= tolerance;
      return {
        score: 1 - faults.length / answer.length,
        feedback: [isOnLeg ? 'wrongRatio' : 'offLeg', `Q${i + 1}`, `P${i}`, `P${i + 1}`],
        faults,
        hints: [leg],
      };
    },
  };
};
