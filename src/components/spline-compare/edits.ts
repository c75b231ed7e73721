import { nearest } from '../../core/curve/nearest.js';
import { boxOf } from '../../core/box.js';
import { checkLimit, MAX_SPLINE_POINTS } from '../../core/limits.js';
import { insertKnot } from '../../core/spline/insert-knot.js';
import type { Join } from '../../core/spline/join.js';
import { naturalTangents } from '../../core/spline/natural.js';
import type { Point } from '../../core/types.js';
import { subtract } from '../../core/vector.js';
import { contains } from '../../render/plane/viewport.js';
import { bSplineOf, nurbsOptions, parameterOf } from './kinds/b-spline.js';
import { polygonsOf } from './measure.js';
import { insertAnchor, moveAnchor, removeAnchor, smoothJoins } from './path-edits.js';
import { withoutStale, withPieces } from './path.js';
import { hasBSpline, joinAt, namedKnots, shownKinds, type SplineScene } from './scene.js';

export const checkCount = (count: number): void =>
  checkLimit(count, MAX_SPLINE_POINTS, 'points in a spline');

/** From the first move on, the Bézier pieces and the Hermite tangents no longer follow the spline. */
export function movePoint(scene: SplineScene, index: number, to: Point): SplineScene {
  const { points, kinds } = scene;
  const tangents =
    scene.tangents ?? (kinds.includes('hermite') ? naturalTangents(points, scene) : null);
  const next = { ...scene, tangents, points: points.with(index, to) };
  if (!scene.pieces && !kinds.includes('bezier')) return next;
  const moved = withPieces(next, moveAnchor(scene, index, to));
  // One part's end that lands on the start of the next joins the two.
  return moved.points.length === points.length
    ? moved
    : withoutStale({ ...moved, knots: namedKnots(scene) });
}

/** Adds a point after point `index`, and returns the id of its handle too. */
export function addPoint(
  scene: SplineScene,
  index: number,
  at: Point,
  t = 0.5,
): [SplineScene, string] {
  const { points, pieces, joins, tangents, weights } = scene;
  checkCount(points.length + 1);
  const insert = <T>(list: T[], item: T): T[] => list.toSpliced(index + 1, 0, item);
  const next = {
    ...scene,
    points: insert(points, at),
    joins: joins && insert(joins, joinAt(scene, index)),
    tangents: tangents && insert(tangents, subtract(at, points[index] ?? at)),
    weights: weights && insert(weights, 1),
    knots: namedKnots(scene),
  };
  return [
    withoutStale(pieces ? withPieces(next, insertAnchor(scene, index, at, t)) : next),
    `${index + 1}`,
  ];
}

/** A point within `reach` of a curve, or of a B-spline's polygon, goes in there; any other on the end. */
export function placePoint(scene: SplineScene, at: Point, reach: number): [SplineScene, string] {
  for (const name of shownKinds(scene)) {
    for (const [index, piece] of polygonsOf(scene, name).entries()) {
      const found = piece && contains(boxOf(piece), at, -reach) && nearest(piece, at);
      if (found && found.distance < reach && found.t % 1)
        return addPoint(scene, index, at, found.t);
    }
  }
  return addPoint(scene, scene.points.length - 1, at);
}

export function removePoint(scene: SplineScene, index: number): SplineScene {
  const remove = <T>(list: T[] | null): T[] | null => list && list.toSpliced(index, 1);
  const next = {
    ...scene,
    points: remove(scene.points)!,
    joins: remove(scene.joins),
    tangents: remove(scene.tangents),
    weights: remove(scene.weights),
    knots: namedKnots(scene),
  };
  return withoutStale(scene.pieces ? withPieces(next, removeAnchor(scene, index)) : next);
}

/** Sets the rule at one point, or at all of them, and smooths the pieces to keep to it. */
export function setJoin(scene: SplineScene, join: Join, index?: number): SplineScene {
  const next =
    index === undefined
      ? { ...scene, join, joins: null }
      : { ...scene, joins: scene.points.map((_, i) => (i === index ? join : joinAt(scene, i))) };
  return { ...next, pieces: next.pieces && smoothJoins(next, index) };
}

/** A knot that is repeated as often as the degree has a control point on the curve already. */
export function knotFits(scene: SplineScene): boolean {
  if (!hasBSpline(scene)) return false;
  const spline = bSplineOf(scene);
  const t = parameterOf(spline, scene.t);
  return spline.knots.filter((knot) => knot === t).length < spline.degree;
}

export function withKnotAtT(scene: SplineScene): SplineScene {
  checkCount(scene.points.length + 1);
  const spline = bSplineOf(scene);
  const inserted = insertKnot(scene.points, parameterOf(spline, scene.t), nurbsOptions(scene));
  return withoutStale({
    ...scene,
    ...inserted,
    weights: inserted.weights ?? null,
    degree: spline.degree,
    pieces: null,
  });
}
