import { checkPoints } from '../../check.js';
import { parsePoints } from '../../formats/points.js';
import type { Point } from '../../types.js';
import { distance } from '../../vector.js';
import { asking } from '../asking.js';
import { unknownsFor, OWN_GIVENS, ownParts, withFeedback } from '../own.js';
import type { Task } from '../task.js';
import { symbol } from '../working.js';

/** With no figure to go by, a view that is only as large as the solution would give it away. */
const BOARD = [
  [0, 0],
  [8, 5],
];

/** The solution in the answer's order, nearest pairs first. */
function pairedWith(answer: Point[], solution: Point[]): Point[] {
  const pairs = answer.flatMap((at, i) =>
    solution.map((point, j) => ({ i, j, gap: distance(at, point) })),
  );
  const partners: number[] = [];
  for (const { i, j } of pairs.filter(({ gap }) => gap >= 0).sort((a, b) => a.gap - b.gap)) {
    if (partners[i] === undefined && !partners.includes(j)) partners[i] = j;
  }
  return answer.map((at, i) => solution[partners[i]] ?? at.map(() => NaN));
}

/** Points with no names may be given in any order. Points in space are typed. */
export const place: Task = {
  givens: [...OWN_GIVENS, 'unknowns'],
  entries: ['drag', 'type'],
  propose(_, options) {
    const parts = ownParts('place', options);
    const solution =
      typeof options.solution === 'string' ? parsePoints(options.solution) : options.solution;
    checkPoints(solution);
    const unknowns = unknownsFor(options, solution.length);
    const isInSpace = solution[0].length > 2;
    const question = asking(
      {
        ...parts,
        points: isInSpace ? [] : options.points?.length ? options.points : BOARD,
        wanted: solution.map((at, i) => ({
          name: unknowns?.[i] ?? (solution[1] ? symbol('Q', i + 1) : 'Q'),
          at,
        })),
        isOpen: !unknowns && solution.length > 1,
        ...(!unknowns && { rearranged: (answer) => pairedWith(answer, solution) }),
      },
      isInSpace ? { ...options, entry: 'type' } : options,
    );
    return withFeedback(question, options.feedback?.[0]);
  },
};
