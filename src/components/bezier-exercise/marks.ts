// What an exercise draws around the scene that it hosts: the givens beneath, the feedback on top.
import { boxOf } from '../../core/box.js';
import type { TaskName } from '../../core/exercise/question.js';
import type { Question } from '../../core/exercise/task.js';
import type { Point } from '../../core/types.js';
import { distance, lerp } from '../../core/vector.js';
import {
  curve,
  dot,
  label,
  line,
  lines,
  subscripted,
  type Mark,
} from '../../render/plane/marks.js';

import type { Pose } from './pose.js';

/** A pose as it is on the stage now, in the middle of a drag too. */
export interface Moment extends Pose {
  placed: Point[];
  isDragging: boolean;
  /** The width of a pixel in scene units, in the plane. */
  pixel?: number;
}

type Drawing = (moment: Moment) => Mark[];

const fixedDots = (points: Point[], radius = 5): Mark[] =>
  points.map((at) => dot(at, { radius, solid: true }));

const labels = (points: Point[], letter: string, first = 0, from = points): Mark[] =>
  points.map((at, i) =>
    label(at, subscripted(letter, first + i), {
      math: true,
      color: letter === 'P' ? 'ink' : 'accent',
      awayFrom: lerp(...boxOf(from), 0.5),
    }),
  );

const band = ({ curves }: Question, width = 12): Mark =>
  curve(curves, { color: 4, width, opacity: 0.4 });

const polygon = (points: Point[], dash?: number[]): Mark =>
  line(points, { color: 'muted', dash, solid: true });

const BENEATH: Partial<Record<TaskName, Drawing>> = {
  identify: ({ question }) => [polygon(question.points, [6, 6]), curve(question.curves)],
  // The band is the tolerance, so that what looks right is right.
  match: ({ question, pixel }) => [band(question, Math.max(4, (2 * question.tolerance) / pixel!))],
  locate: ({ question }) => [polygon(question.points)],
  elevate: ({ question }) => [band(question), polygon(question.points)],
  seam: ({ question, placed }) => [
    lines(
      question.curves.map((row, i) => [...row, placed[i]]),
      { width: 2.5 },
    ),
  ],
};

const ABOVE: Record<TaskName, Drawing> = {
  identify: ({ question: { points }, isRevealed }) => [
    ...fixedDots(points),
    ...(isRevealed ? labels(points, 'P') : []),
  ],
  match: ({ placed }) => labels(placed, 'P'),
  locate: ({ question: { points }, placed: [at] }) => [
    ...fixedDots(points),
    ...labels(points, 'P'),
    label(at, 'B', { math: true, color: 'accent' }),
  ],
  elevate: ({ question: { points }, placed }) => [
    ...fixedDots(points),
    ...labels(placed, 'Q', 1, points),
    ...labels(points, 'P'),
  ],
  continuity: ({ question, answer }) => {
    const [before, after] = question.figure!(answer) as Point[][];
    return [
      ...[...before.slice(1, -2), ...after.slice(2, -1)].map((at) =>
        dot(at, { color: 'muted', radius: 3 }),
      ),
      ...fixedDots([before[0], after[0], after.at(-1)!], 6),
    ];
  },
  seam: ({ question }) => fixedDots(question.points, 4),
};

/** While a point is held the faults are out of date, but the hints are there to be followed. */
function feedbackMarks({ grade, isDragging }: Moment): Mark[] {
  const { hints = [], gaps = [], faults = [] } = grade ?? {};
  const guide = lines(hints, { color: 2, width: 2.5, dash: [7, 5], solid: true });
  if (isDragging) return [guide];
  return [
    guide,
    lines(gaps, { color: 'warn', width: gaps.length > 8 ? 1.5 : 3.5 }),
    ...faults.map((at) => dot(at, { color: 'warn', radius: 16, opacity: 0.3, solid: true })),
  ];
}

/** Beside the solution: where the student's points were, if they moved any. */
function attemptMarks({ question, answer, grade, words }: Moment): Mark[] {
  const solution = question.solution as Point[];
  if (typeof answer === 'string' || answer === question.start || grade!.score === 1) return [];
  const misses = answer
    .map((at, i) => [at, solution[i] ?? at])
    .filter(([at, right]) => distance(at, right) > question.tolerance);
  return [
    lines(misses, { color: 'warn', dash: [2, 4] }),
    ...misses.map(([at]) => dot(at, { color: 'warn', radius: 4.5, shape: 'diamond' })),
    ...misses.slice(0, 1).map(([at]) => label(at, words.say('yours'), { color: 'warn' })),
  ];
}

/** The scene's own marks, between what is given and what is said of the answer. */
export const posedMarks = (moment: Moment, own: Mark[] = []): Mark[] => [
  ...(BENEATH[moment.task]?.(moment) ?? []),
  ...own,
  ...(moment.isRevealed ? attemptMarks : feedbackMarks)(moment),
  ...ABOVE[moment.task](moment),
];
