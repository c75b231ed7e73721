import { lowered, raised } from '../../core/curve/degree.js';
import { lift, project } from '../../core/curve/rational.js';
import { fail } from '../../core/error.js';
import { checkLimit, MAX_CURVE_POINTS } from '../../core/limits.js';
import type { Curve, Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import { setOrigin, type Geometry } from './derived.js';
import type { CurveScene } from './model.js';

/** Beyond these a curve cannot be told from its polygon, and its derivatives are mostly rounding. */
export const WEIGHT_RANGE = [1e-6, 1e6] as const;

export function inserted(scene: CurveScene, index: number, at: Point): [CurveScene, string] {
  const { points, weights } = scene;
  checkLimit(points.length + 1, MAX_CURVE_POINTS, 'points in a curve');
  return [
    {
      ...scene,
      points: points.toSpliced(index, 0, at),
      weights: weights && weights.toSpliced(index, 0, 1),
    },
    `${index}`,
  ];
}

export const removed = (scene: CurveScene, index: number): CurveScene => ({
  ...scene,
  points: scene.points.toSpliced(index, 1),
  weights: scene.weights?.[1] ? scene.weights.toSpliced(index, 1) : null,
});

/** Applies an operation on polynomial curves to a rational one too, in homogeneous coordinates. */
export function transformed(
  { points, weights }: Geometry,
  operation: (curve: Curve) => Curve,
): Geometry {
  if (!weights) return { points: operation(points), weights };
  const lifted = operation(lift(points, weights));
  return { points: lifted.map(project), weights: lifted.map((point) => point[2]) };
}

function withDegree(scene: CurveScene, operation: (curve: Curve) => Curve): CurveScene {
  let next = transformed(scene, operation);
  // Reduction can ask for a weight that is not positive; then the old ones are kept.
  if (next.weights?.some((weight) => weight <= 0)) {
    next = {
      points: operation(scene.points),
      weights: scene.weights!.toSpliced(next.points.length >> 1, 1),
    };
  }
  next.weights &&= next.weights.map((weight) => clamp(weight, ...WEIGHT_RANGE));
  setOrigin(next, scene);
  return { ...scene, ...next };
}

export function elevated(scene: CurveScene): CurveScene {
  if (scene.points.length < 2) fail('A curve needs two points to be elevated.');
  checkLimit(scene.points.length + 1, MAX_CURVE_POINTS, 'points in a curve');
  return withDegree(scene, raised);
}

export function reduced(scene: CurveScene): CurveScene {
  if (scene.points.length < 3) fail('A curve needs degree 2 or more to be reduced.');
  return withDegree(scene, lowered);
}
