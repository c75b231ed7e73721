// The natural spline's linear system, and the velocities that solve it.
import { naturalSystem } from '../../../core/spline/natural.js';
import type { Point } from '../../../core/types.js';
import { addScaled } from '../../../core/vector.js';
import { arrow, label, subscripted } from '../../../render/plane/marks.js';
import type { Cell, Table } from '../../tools.js';
import { shows, type SplineFeature, type SplineScene } from '../scene.js';
import { naturalVelocities, timingOf } from '../timing.js';

/** More would not fit beneath the figure. */
const MOST_EQUATIONS = 10;

const matrix = (rows: Cell[][]): Table => ({ rows, brackets: true });

/** A third of each velocity: with equal times, the Bézier handle. */
const tipsOf = (scene: SplineScene): Point[] =>
  naturalVelocities(scene).map((velocity, i) => addScaled(scene.points[i], velocity, 1 / 3));

export const system: SplineFeature = {
  name: 'system',
  applies: (scene) =>
    shows(scene, 'natural') &&
    scene.points.length <= MOST_EQUATIONS &&
    naturalSystem(scene.points, timingOf(scene)).unknowns.length > 0,

  content: tipsOf,
  marks: ({ scene, points }) =>
    tipsOf(scene).flatMap((tip, i) => [
      arrow(points[i], tip, { color: 4, solid: true }),
      label(tip, `${subscripted('v', i)}/3`, { color: 4, math: true, awayFrom: points[i] }),
    ]),

  workings({ scene, points, words }) {
    const { unknowns, equationAt } = naturalSystem(points, timingOf(scene));
    const count = unknowns.length;
    const equations = unknowns.map((_, row) => equationAt(row));
    const written = (value: number): string => words.number(value, value % 1 ? undefined : 0);
    const coefficients = equations.map(({ before, own, after }, row) => {
      const values = unknowns.map(() => 0);
      // A closed spline's first and last equations reach round to the other corner.
      [before, own, after].forEach((value, i) => (values[(row + i - 1 + count) % count] += value));
      return values.map((value) => (value ? written(value) : ''));
    });
    const names = matrix(unknowns.map((i) => [{ text: subscripted('v', i), color: 4 }]));
    const velocities = naturalVelocities(scene);
    return [
      [
        matrix(coefficients),
        names,
        '=',
        matrix(equations.map(({ side }) => side.map(written))),
        '⇒',
        matrix(
          unknowns.map((i) => [
            { name: subscripted('v', i), text: words.point(velocities[i]), color: 4 },
          ]),
        ),
      ],
    ];
  },
};
