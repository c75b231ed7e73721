import { fail, quote } from '../../core/error.js';
import { withKnot } from '../../core/surface/nurbs-edits.js';
import { axesOf } from '../../core/surface/nurbs.js';
import { readDegree } from './read.js';
import { DIRECTIONS, hasProfile, isBlank, type SurfaceScene } from './scene.js';
import { settle } from './settle.js';
import { netSurface } from './shape.js';

export const changed = (scene: SurfaceScene, changes: Partial<SurfaceScene>): SurfaceScene =>
  settle({ ...scene, ...changes }, changes);

/** Degrees one up or down. With no direction, a surface stays a surface and a curve a curve. */
export function withDegreeStepped(
  scene: SurfaceScene,
  by: number,
  direction?: string,
): SurfaceScene {
  const degree = scene.degree.map((degree, i, both) => {
    if (!direction) return degree && Math.max(1, degree + by);
    return direction === DIRECTIONS[i].name ? Math.max(both[1 - i] ? 0 : 1, degree + by) : degree;
  });
  return changed(scene, { degree: readDegree(degree) });
}

/** Whether a knot may go in at `t`: one that is there as often as the degree already breaks the surface there. */
export function takesKnot(scene: SurfaceScene, direction: number, t: number): boolean {
  if (isBlank(scene) || hasProfile(scene)) return false;
  const { degree, knot, end } = axesOf(netSurface(scene))[direction];
  const all = Array.from({ length: end + degree + 1 }, (_, i) => knot(i));
  return all.filter((each) => each === t).length < degree;
}

/** The same surface with a knot at `t` in `u` or in `v`, and one more column or row of points. */
export function withKnotAt(scene: SurfaceScene, name: string, t: number): SurfaceScene {
  const direction = DIRECTIONS.findIndex((each) => each.name === name);
  if (direction < 0) fail(`The direction is "u" or "v", not ${quote(name)}.`);
  if (isBlank(scene) || hasProfile(scene)) fail('A knot can be inserted only into a net.');
  if (!takesKnot(scene, direction, t)) fail(`${name} = ${t} can take no further knot.`);
  const { knots } = DIRECTIONS[direction];
  const finer = withKnot(netSurface(scene), direction, t);
  const { net, degree, weights } = finer;
  return changed(scene, { net, degree, [knots]: finer[knots], weights: weights?.flat() ?? null });
}
