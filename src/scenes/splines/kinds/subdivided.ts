import { linearSpline } from '../../../core/spline/linear.js';
import { subdivideCurve, type CurveScheme } from '../../../core/spline/subdivide.js';
import type { Point } from '../../../core/types.js';
import { clamp } from '../../../core/vector.js';
import { shownLevels } from '../../features/levels.js';
import { legsOf, type SplineScene } from '../scene.js';
import type { Kind } from './kind.js';

/** Six steps look like the limit. Many points get fewer, and make a fine polygon all the same. */
export const mostSteps = ({ points }: SplineScene): number =>
  clamp(Math.floor(Math.log2(2000 / points.length)), 1, 6);

export const stepsOf = (scene: SplineScene): number => shownLevels(scene, mostSteps(scene));

export const refined = (
  { points, closed }: SplineScene,
  scheme: CurveScheme,
  levels: number,
): Point[] => subdivideCurve(points, { scheme, closed, levels });

export const subdivided = (scheme: CurveScheme, style: Kind['style']): Kind => ({
  style,
  scheme,
  needsPolygon: true,
  polygons: legsOf,
  joins: () => [],
  notes: (scene, { say }) => [`${say('levelName')} ${stepsOf(scene)}`],

  spans(scene) {
    const edges = linearSpline(refined(scene, scheme, stepsOf(scene)), scene);
    const timeAt = (i: number): number =>
      (i * (scene.points.length - +!scene.closed)) / edges.length;
    return edges.map((curve, i) => ({ curve, from: timeAt(i), to: timeAt(i + 1) }));
  },
});
