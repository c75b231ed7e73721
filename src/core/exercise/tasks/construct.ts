import { levelsOf } from '../../curve/evaluate.js';
import { fail } from '../../error.js';
import type { Point } from '../../types.js';
import { clamp, distance, lerp } from '../../vector.js';
import { asking } from '../asking.js';
import { placeOnCurve } from '../curve.js';
import { rulingFor, shareOf, toleranceFor } from '../polygon.js';
import { path } from '../shapes.js';
import type { Rails, Task } from '../task.js';
import { levelSteps } from '../working.js';

/** Cuts an answer into the levels that follow `count` control points. */
const inLevels = (answer: Point[], count: number): Point[][] =>
  count > 1 ? [answer.slice(0, count - 1), ...inLevels(answer.slice(count - 1), count - 1)] : [];

/** The leg that each point of the answer divides. */
const legsOf = (points: Point[], answer: Point[]): Point[][] =>
  [points, ...inLevels(answer, points.length)].flatMap((level) =>
    level.slice(1).map((to, i) => [level[i], to]),
  );

function railsFor(points: Point[], t: number): Rails {
  return {
    parts: rulingFor(t),
    legOf: (answer, index) => legsOf(points, answer)[index],
    slide(answer, index, share) {
      const shares = legsOf(points, answer).map((leg, i) => shareOf(leg, answer[i]));
      const moved = [...answer];
      for (let i = index; i < moved.length; i++) {
        const [from, to] = legsOf(points, moved)[i];
        moved[i] = lerp(from, to, i === index ? share : shares[i]);
      }
      return moved;
    },
  };
}

/** Each point is marked against the student's own level above it, so a slip is charged once. */
export const construct: Task = {
  givens: ['points', 't'],
  entries: ['drag', 'type'],
  propose(random, options) {
    const { points, t, levels, stated } = placeOnCurve(random, options);
    if (t % 1 === 0) fail('To construct a point, t must be between 0 and 1.');
    const answerAt = (share: number): Point[] => levelsOf(points, share).slice(1).flat();
    // The next tick must not pass, even on the shortest leg.
    const shortest = Math.min(
      ...legsOf(points, answerAt(t)).map(([from, to]) => distance(from, to)),
    );
    const loosest = toleranceFor(options, 0.12, options.points);
    const tolerance =
      options.tolerance ?? clamp((0.7 * shortest) / rulingFor(t), loosest / 3, loosest);
    return asking(
      {
        prompt: ['askConstruct', t],
        explanation: ['whyLocate', t],
        ...stated,
        wanted: levels.flat(),
        drawn: (answer) => inLevels(answer, points.length).map(path),
        mistakes: [{ answer: answerAt(1 - t), feedback: ['backwards', 1 - t] }],
        // On a leg that has shrunk to a point, every share would pass.
        alsoRight: (answer) =>
          legsOf(points, answer).map(([from, to]) =>
            lerp(from, to, distance(from, to) > 2 * tolerance ? t : NaN),
          ),
        steps: () => levelSteps(levels),
        dragged: {
          givens: [],
          description: [['givenPoints', points]],
          start: answerAt(t > 0.5 ? 0.2 : 0.8),
          tolerance,
          rails: railsFor(points, t),
        },
      },
      options,
    );
  },
};
