import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { add, addScaled, distance, length, lerp, normalize, subtract } from '../vector.js';
import { checked, toleranceFor } from './polygon.js';
import { oneOf, type Random } from './random.js';
import { RIGHT, type Grade, type Message, type Task } from './task.js';

/** Two cubics that meet at a corner, or in the smooth way that is not the one asked for. */
function randomPieces(random: Random, wantsC1: boolean): Curve[] {
  const join = [4, random(2, 3)];
  const arm = [random(3, 4) / 2, random(-2, 2) / 2];
  const turned = [1.5, arm[1] + (arm[1] > 0 ? -1.5 : 1.5)];
  const after = random(0, 2) ? add(join, turned) : addScaled(join, arm, wantsC1 ? 0.5 : 1);
  return [
    [[0, random(2, 3)], [1, 5 * random(0, 1)], subtract(join, arm), join],
    [join, after, [7, 5 * random(0, 1)], [8, random(2, 3)]],
  ];
}

function halves(points: Point[]): Curve[] {
  const middle = (points.length - 1) / 2;
  return middle % 1 ? [] : [points.slice(0, middle + 1), points.slice(middle)];
}

/** The answer is the two handles at the join. */
export const continuity: Task = (random, options) => {
  const { target, points } = options;
  const goal = target === 'c1' || target === 'g1' ? target : oneOf(random, ['c1', 'g1']);
  const authored = options.pieces ?? (points && halves(points));
  const pieces = authored ?? randomPieces(random, goal === 'c1');
  const [before, after] = pieces;
  if (pieces.length !== 2 || !before[2] || !after[2] || distance(before.at(-1)!, after[0])) {
    fail('continuity needs two curved pieces that meet: a path, or 5, 7, 9… points.');
  }
  const join = after[0];
  const start = [checked(before).at(-2)!, checked(after)[1]];
  const tolerance = toleranceFor(options, 0.15, authored?.flat());
  // Equal velocities need handles in the inverse ratio of the degrees.
  const ratio = (before.length - 1) / (after.length - 1);
  const reach = Math.max(distance(join, start[0]), 8 * tolerance, (8 * tolerance) / ratio);
  const along = normalize(
    subtract(
      join,
      before.findLast((point) => distance(point, join))!,
    ),
  );

  function grade(answer: Point[]): Grade {
    const arms = [subtract(join, answer[0]), subtract(answer[1], join)];
    const [left, right] = arms.map(length);
    const wrong = (feedback: Message, sides: number[], hints?: Point[][]): Grade => ({
      score: 0,
      feedback,
      faults: sides.map((side) => answer[side]),
      gaps: sides.map((side) => [join, answer[side]]),
      hints,
    });
    if (Math.min(left, right) < 3 * tolerance) return wrong(['tooShort'], [+(right < left)]);
    // Short handles are judged as if they were long, or a plain corner would pass.
    const bend = distance(normalize(arms[0]), normalize(arms[1]));
    if (bend * Math.max(left, right, 10 * tolerance) > tolerance) {
      const degrees = Math.round((Math.asin(Math.min(1, bend / 2)) * 360) / Math.PI);
      return wrong(['corner', degrees], [1], [[join, addScaled(join, arms[0], right / left)]]);
    }
    const excess = Math.abs(right - left * ratio);
    if (goal === 'g1') return excess > 2 * tolerance ? RIGHT : wrong(['alsoC1'], [0, 1]);
    if (excess <= tolerance) return RIGHT;
    const longer = +(right > left * ratio);
    if (ratio !== 1) return wrong(['wrongSpeed', right / left / ratio], [longer]);
    const side = answer[longer][0] < join[0] ? 'leftLonger' : 'rightLonger';
    return wrong([side, +Math.max(left / right, right / left).toFixed(2)], [longer]);
  }

  return {
    prompt: [goal === 'c1' ? 'askC1' : 'askG1'],
    explanation: [goal === 'c1' ? 'whyC1' : 'whyG1'],
    points: [...before.slice(0, -2), join, ...after.slice(2)],
    curves: [],
    start,
    solution: [-1, goal === 'c1' ? ratio : 1.5 * ratio].map((k) =>
      addScaled(join, along, k * reach),
    ),
    tolerance,
    figure: (answer) => [before.with(-2, answer[0]), after.with(1, answer[1])],
    answerIn: (figure) => [figure[0].at(-2), figure[1][1]] as Point[],
    exact: ([left, right]) => [
      left,
      lerp(join, left, goal === 'c1' ? -ratio : -distance(join, right) / distance(join, left)),
    ],
    grade,
  };
};
