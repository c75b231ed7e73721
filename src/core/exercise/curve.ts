// The givens of a question about a place on a Bézier curve.
import type { Point } from '../types.js';
import { parameterFor, polygonFor } from './polygon.js';
import { oneOf, type Random } from './random.js';
import { polygon, type Named } from './shapes.js';
import type { Question, QuestionOptions } from './task.js';
import { lettered, levelsAt, stated, type Worked } from './working.js';

export interface PlaceOnCurve {
  points: Point[];
  t: number;
  control: Named[];
  /** Of de Casteljau's construction, from the first new one. */
  levels: Worked[][];
  stated: Pick<Question, 'points' | 't' | 'givens' | 'shapes'>;
}

/** A seeded t is one of `parameters`, if those are given. */
export function placeOnCurve(
  random: Random,
  options: QuestionOptions,
  parameters?: number[],
): PlaceOnCurve {
  const points = polygonFor(random, options);
  const t = parameterFor(random, options.t ?? (parameters && oneOf(random, parameters)));
  const control = lettered(points);
  return {
    points,
    t,
    control,
    levels: levelsAt(control, t),
    stated: { points, t, givens: control.map(stated), shapes: polygon(control) },
  };
}
