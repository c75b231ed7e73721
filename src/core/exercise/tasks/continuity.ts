import { fail } from '../../error.js';
import { continuityOrders } from '../../spline/continuity.js';
import type { Curve, Point } from '../../types.js';
import { add, addScaled, distance, length, lerp, normalize, subtract } from '../../vector.js';
import { asking } from '../asking.js';
import { checked, toleranceFor } from '../polygon.js';
import { oneOf, type Random } from '../random.js';
import { curves, dots, namedDots, path, polygon, type Shape } from '../shapes.js';
import {
  RIGHT,
  verbatim,
  type Formula,
  type Grade,
  type Message,
  type Question,
  type QuestionOptions,
  type Task,
} from '../task.js';
import { lettered, mix, raisedIndex, stated, stepOf } from '../working.js';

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

/** A cubic with a short last leg, so that the points that continue it stay near. */
function randomFirstPiece(random: Random): Curve {
  const join = [random(4, 5), random(1, 4)];
  const handle = subtract(join, [1, random(-1, 1)]);
  return [
    [0, random(0, 4)],
    [random(1, 2), handle[1] + oneOf(random, [-2, -1, 1, 2])],
    handle,
    join,
  ];
}

/** A piece and its copy, laid end to end. */
const repeated = (piece: Curve): Curve[] => [
  piece,
  [piece.at(-1)!, ...piece.slice(1).map((point) => add(point, subtract(piece.at(-1)!, piece[0])))],
];

function checkPieces(pieces: Curve[]): Curve[] {
  const [before, after] = pieces;
  if (pieces.length !== 2 || !before[2] || !after[2] || distance(before.at(-1)!, after[0])) {
    fail('continuity needs two curved pieces that meet: a path, or 5, 7, 9… points.');
  }
  return pieces.map(checked);
}

const bothPieces = ([before, after]: Curve[]): Shape[] => [
  path([...before, ...after], 'guide'),
  curves([before], 0),
  curves([after], 1),
];

function bothScales([before, after]: Curve[]): Formula {
  const { parametric, geometric } = continuityOrders(before, after);
  return [`C${raisedIndex(parametric)} G${raisedIndex(geometric)}`];
}

/** The first piece stays, and decides the next point of the second for C¹, or the next two for C². */
function continuing(random: Random, options: QuestionOptions, order: number): Question<Point[]> {
  const { points = randomFirstPiece(random) } = options;
  const isPair = points.length > 4 && points.length % 2;
  const [before, after] = checkPieces(
    options.pieces ?? (isPair ? halves(points) : repeated(checked(points))),
  );
  const [n, m] = [before.length - 1, after.length - 1];
  const control = lettered(before);
  const [join, last, lastButOne] = [...control].reverse();
  const bend = (n * (n - 1)) / (m * (m - 1));
  const first = mix('Q₁', [1 + n / m, -n / m], [join, last]);
  const second = mix('Q₂', [2, bend - 1, -2 * bend, bend], [first, join, last, lastButOne]);
  const wanted = [first, second].slice(0, order);
  const rest = lettered(after, 'Q').slice(order + 1);
  const figure = (answer: Point[]): Curve[] => [
    before,
    [after[0], ...answer, ...after.slice(order + 1)],
  ];
  return asking(
    {
      prompt: ['askJoin', order > 1 ? 'Q₁, Q₂' : 'Q₁', order > 1 ? 'C²' : 'C¹'],
      explanation: order > 1 ? verbatim('Q′(0) = P′(1), Q″(0) = P″(1).') : ['whyC1'],
      points: [...before, ...after.slice(order + 1)],
      givens: [...control, ...rest].map(stated),
      shapes: [curves([before], 0), ...polygon(control), namedDots(rest, 'given')],
      wanted,
      figure,
      reading: (answer) => bothScales(figure(answer)),
      answerIn: (pieces) => (pieces[1] as Curve).slice(1, order + 1),
      drawn: (answer) => [path(figure(answer)[1], 'guide'), curves([figure(answer)[1]], 1)],
      steps: () => wanted.map((point) => stepOf([point], [namedDots([point], 'answer')])),
      dragged: { start: after.slice(1, order + 1) },
    },
    options,
  );
}

/** The answer is the two handles at the join. */
function aligning(random: Random, options: QuestionOptions, goal: string): Question<Point[]> {
  const { points } = options;
  const authored = options.pieces ?? (points && halves(points));
  const [before, after] = checkPieces(authored ?? randomPieces(random, goal === 'c1'));
  const join = after[0];
  const start = [before.at(-2)!, after[1]];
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

  const stretch = goal === 'c1' ? ratio : 1.5 * ratio;
  const solution = [-1, stretch].map((k) => addScaled(join, along, k * reach));
  const figure = (answer: Point[]): Curve[] => [
    before.with(-2, answer[0]),
    after.with(1, answer[1]),
  ];
  const known = [
    { name: 'J', at: join },
    { name: 'A', at: solution[0] },
  ];
  const opposite = mix('B', [1 + stretch, -stretch], known);
  return {
    entry: 'drag',
    prompt: [goal === 'c1' ? 'askC1' : 'askG1'],
    explanation: [goal === 'c1' ? 'whyC1' : 'whyG1'],
    points: [...before.slice(0, -2), join, ...after.slice(2)],
    curves: [],
    givens: [],
    description: [['joinAt', before.length - 1, after.length - 1, join]],
    shapes: [
      dots([...before.slice(1, -2), ...after.slice(2, -1)], 'guide'),
      dots([before[0], join, after.at(-1)!], 'given'),
    ],
    names: ['A', 'B'],
    spoken: [['handleBefore'], ['handleAfter']],
    isOpen: true,
    start,
    solution,
    tolerance,
    figure,
    drawn: (answer) => bothPieces(figure(answer)),
    reading: (answer) => bothScales(figure(answer)),
    steps: () => [
      { formulas: known.map(stated), shapes: polygon(known, 'answer') },
      stepOf([opposite], polygon([known[0], opposite], 'answer')),
    ],
    answerIn: (figure) => [figure[0].at(-2), figure[1][1]] as Point[],
    exact: ([left, right]) => [
      left,
      lerp(join, left, goal === 'c1' ? -ratio : -distance(join, right) / distance(join, left)),
    ],
    grade,
  };
}

export const continuity: Task = {
  givens: ['points', 'pieces', 'target'],
  targets: ['g1', 'c1', 'c2'],
  entries: ['drag', 'type'],
  propose(random, options) {
    const isTyped = options.entry === 'type';
    const named = continuity.targets!.find((name) => name === options.target);
    const goal = named ?? oneOf(random, ['c1', isTyped ? 'c2' : 'g1']);
    // G¹ has no one answer to type.
    return goal === 'c2' || (isTyped && goal === 'c1')
      ? continuing(random, options, goal === 'c2' ? 2 : 1)
      : aligning(random, options, goal);
  },
};
