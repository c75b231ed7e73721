import { fail } from '../../error.js';
import { degreeAcross, pointAt, stripOf, withPoints } from '../../surface/edges.js';
import { findSeams } from '../../surface/seams.js';
import type { Net, Point } from '../../types.js';
import { distance, lerp } from '../../vector.js';
import { toleranceFor } from '../polygon.js';
import { oneOf, type Random } from '../random.js';
import { dots, namedDots, namesOf, patch, path, placesOf } from '../shapes.js';
import { RIGHT, type Grade, type Question, type Task } from '../task.js';
import { lettered, mix, raisedIndex, stated, symbol } from '../working.js';

/** Two bicubic patches over a square grid. Two or three of the rows kink where they cross the seam. */
function randomPatches(random: Random): Net[] {
  const straight = [random(0, 3), random(0, 3)];
  const slope = random(-2, 2);
  // Rows and kinks both rise towards the back, so that no point hides another.
  const kinks = [0, 1, 2, 3]
    .map((i) => (straight.includes(i) ? 0 : oneOf(random, [-8, -6, 6, 8])))
    .sort((a, b) => a - b);
  const rows = kinks.map((kink, row) => {
    const middle = 7 + 2 * row + random(0, 2);

    const tenths = [0, middle - 4, middle - slope, middle, middle + slope + kink, middle - 4, 0];
    return tenths.map((z, column) =>
      [column - 3, 1.4 * row - 2.1, z / 10].map((v) => +v.toFixed(1)),
    );
  });
  return [rows.map((row) => row.slice(0, 4)), rows.map((row) => row.slice(3))];
}

/** The answer is the second patch's points next to the seam; the first patch decides where they go. */
export const seam: Task = {
  givens: ['patches'],
  entries: ['drag'],
  propose(random, options): Question<Point[]> {
    const nets = options.patches ?? randomPatches(random);
    const seams = nets.length === 2 ? findSeams(nets) : [];
    const found = seams.find(({ edges }) => edges[0].patch !== edges[1].patch);
    const [near, far] = found?.edges ?? fail('seam needs two patches that share an edge.');
    const [inside, edge] = [1, 0].map((depth) =>
      stripOf(nets, near, depth).map((id) => pointAt(nets, id)),
    );
    const ids = stripOf(nets, far, 1);
    if (found!.reversed) ids.reverse();
    if (ids.length !== edge.length) fail('seam needs one degree along both sides of the seam.');
    const ratio = degreeAcross(nets, near) / degreeAcross(nets, far);
    const [before, onSeam] = [lettered(inside, 'A', 1), lettered(edge, 'E', 1)];
    const wanted = onSeam.map((point, i) =>
      mix(symbol('Q', i + 1), [1 + ratio, -ratio], [point, before[i]]),
    );
    const solution = placesOf(wanted);
    const answerIn = (figure: unknown): Net[0] => ids.map((id) => pointAt(figure as Net[], id));
    const tolerance = toleranceFor(options, 0.18, options.patches?.flat(2));
    const kinked = (answer: Net[0]): number[] =>
      [...ids.keys()].filter((i) => distance(answer[i], solution[i]) > tolerance);
    const start = answerIn(nets);
    const figure = (answer: Point[]): Net[] =>
      withPoints(
        nets,
        ids.map((id, i) => [id, answer[i]]),
      );

    function grade(answer: Point[]): Grade {
      const rows = kinked(answer);
      if (!rows.length) return RIGHT;
      return {
        score: Math.max(0, 1 - rows.length / kinked(start).length),
        feedback: ['kinked', rows.length],
        where: ['inRows', rows.length, rows.map((i) => i + 1).join(', ')],
        faults: rows.map((i) => answer[i]),
        gaps: rows.map((i) => [edge[i], answer[i]]),
        hints: rows.map((i) => [edge[i], lerp(edge[i], solution[i], 1.5)]),
      };
    }

    return {
      entry: 'drag',
      prompt: ['askSeam'],
      explanation: ['whySeam'],
      points: [...inside, ...edge],
      curves: edge.map((point, i) => [inside[i], point]),
      givens: [],
      description: edge.map((point, i) => ['rowRuns', i + 1, inside[i], point]),
      shapes: [dots([...inside, ...edge], 'given')],
      // Nearly side on, where a bend across the seam shows best.
      camera: [20, 26],
      names: namesOf(wanted),
      spoken: ids.map((_, i) => ['rowPoint', i + 1]),
      isUpright: !options.patches,
      start,
      solution,
      tolerance,
      figure,
      answerIn,
      drawn: (answer) => [
        ...figure(answer).map(patch),
        ...edge.map((point, i) => path([inside[i], point, answer[i]], 'given')),
      ],
      reading(answer) {
        const [{ continuity }] = findSeams(figure(answer));
        return [continuity[0] + raisedIndex(+continuity[1])];
      },
      steps: () =>
        wanted.map((point, i) => ({
          formulas: [stated(before[i]), stated(onSeam[i]), point.formula],
          shapes: [namedDots([before[i], onSeam[i]], 'given'), namedDots([point], 'answer')],
        })),
      grade,
    };
  },
};
