import { extentOf } from '../../box.js';
import { bernstein } from '../../curve/bernstein.js';
import { fail } from '../../error.js';
import { transpose } from '../../surface/net.js';
import type { Point } from '../../types.js';
import { addScaled, cross, length, normalize, scale } from '../../vector.js';
import { asking } from '../asking.js';
import { across, acrossStep, PATCH_GIVENS, placeOnPatch } from '../patch.js';
import { dots, vector, type Named, type Shape, type Tone } from '../shapes.js';
import { RIGHT, verbatim, type Question, type Task, type Typed } from '../task.js';
import { slackOf, valueOf } from '../typed.js';
import { blend, mix, stepOf, type Worked } from '../working.js';

const NAME = '∂u × ∂v';

/** The derivative at `t` of the Bézier curve of `points`. */
function slope(name: string, points: Named[], t: number): Worked {
  const degree = points.length - 1;
  const lower = bernstein(degree - 1, t);
  const weights = points.map((_, i) => degree * ((lower[i - 1] ?? 0) - (lower[i] ?? 0)));
  return mix(name, weights, points);
}

/** Whether some positive multiple of `normal` rounds to the entries. */
function isMultiple(row: Typed[number], normal: Point, tolerance?: number): boolean {
  const values = normal.map((_, axis) => valueOf(row[axis]));
  let [least, most] = [Number.MIN_VALUE, Infinity];
  for (const [axis, part] of normalize(normal).entries()) {
    // Rounding excuses little in a short vector, or (0, 0, 0.01) would stand for many directions.
    const slack = Math.min(tolerance ?? slackOf(row[axis]), length(values) / (tolerance ? 4 : 100));
    const bounds = [-slack, slack].map((end) => (values[axis] + end) / part);
    least = Math.max(least, Math.min(...bounds));
    most = Math.min(most, Math.max(...bounds));
  }
  return least <= most && least < Infinity;
}

export const patchNormal: Task = {
  givens: PATCH_GIVENS,
  entries: ['type'],
  propose(random, options): Question<Point[]> {
    const { rows, u, v, stated } = placeOnPatch(random, options);
    const [onColumns, onRows] = [across(transpose(rows), v, 'C'), across(rows, u, 'R')];
    const [alongU, alongV] = [slope('∂u', onColumns, u), slope('∂v', onRows, v)];
    const normal = cross(alongU.at, alongV.at);
    const size = extentOf(stated.points);
    if (length(normal) <= 1e-9 * size ** 2) fail(`${NAME} is zero there. Choose another u or v.`);
    const foot = blend('S', onRows, v).at;
    // Only directions are drawn: the true lengths would dwarf the patch.
    const arrow = ({ name, at }: Named, tone: Tone): Shape =>
      vector(foot, addScaled(foot, normalize(at), size / 3), tone, name);
    const wanted = { name: NAME, at: normal };
    const question = asking(
      {
        prompt: ['askAt', NAME, u, v],
        advice: ['anyMultiple'],
        explanation: verbatim('∂u = Σ Bᵢ′(u) Bⱼ(v) Pᵢⱼ, ∂v = Σ Bᵢ(u) Bⱼ′(v) Pᵢⱼ.'),
        ...stated,
        parameters: { u, v },
        shapes: [...stated.shapes, dots([foot], 'given')],
        wanted: [wanted],
        isAbstract: true,
        drawn: ([at]) => [arrow({ name: NAME, at }, 'answer')],
        steps: () => [
          acrossStep(onColumns, 0),
          stepOf([alongU], [arrow(alongU, 0)]),
          acrossStep(onRows, 1),
          stepOf([alongV], [arrow(alongV, 1)]),
          {
            formulas: [[`${NAME} = `, alongU.at, ' × ', alongV.at, ' = ', normal]],
            shapes: [arrow(wanted, 'answer')],
          },
        ],
      },
      options,
    );
    return {
      ...question,
      // A direction is right or wrong as a whole.
      grade(answer) {
        const [row = []] = answer;
        const isRight = isMultiple(row, normal, options.tolerance);
        const entries = [normal.map(() => isRight)];
        if (isRight) return { ...RIGHT, entries };
        if (isMultiple(row, scale(normal, -1), options.tolerance))
          return { score: 0, feedback: ['swapped', '∂u', '∂v'], entries };
        const { score, feedback } = question.grade(answer);
        return { score: 0, feedback: score < 1 ? feedback : ['rounding'], entries };
      },
    };
  },
};
