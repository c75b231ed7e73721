import { boxOf } from '../../core/box.js';
import { nearestPoint } from '../../core/curve/nearest.js';
import { checkLimit, MAX_SPLINE_POINTS } from '../../core/limits.js';
import type { Curve, Point } from '../../core/types.js';
import { scale, subtract } from '../../core/vector.js';
import { contains } from '../../render/plane/viewport.js';
import { pickPoint, type Addition } from '../handles.js';
import { tangentsOf } from './kinds/hermite.js';
import { polygonsOf } from './measure.js';
import { insertAnchor, moveAnchor, removeAnchor } from './path-edits.js';
import { keepingC2 } from './path-joins.js';
import { withoutStale, withPieces } from './path.js';
import { joinAt, namedKnots, shownKinds, type SplineScene } from './scene.js';
import { between, checkTimes, meanDuration, withTimeAfter } from './timing.js';

export const checkCount = (count: number): void =>
  checkLimit(count, MAX_SPLINE_POINTS, 'points in a spline');

/** The end of every edit of the points. It fails if they are left with times that do not rise. */
function finished(scene: SplineScene, pieces: Curve[] | null): SplineScene {
  const joined = pieces ? withPieces(scene, pieces) : scene;
  // One part's end that lands on the start of the next joins the two.
  const isResized = joined.points.length !== scene.points.length;
  const next = keepingC2(
    withoutStale(isResized ? { ...joined, knots: namedKnots(scene) } : joined),
  );
  checkTimes(next);
  return next;
}

/** From the first move on, the Bézier pieces and the Hermite tangents no longer follow the spline. */
export function movePoint(scene: SplineScene, index: number, [x, y]: Point): SplineScene {
  const { points, kinds, times, pieces } = scene;
  const to = [
    times === 'x'
      ? between(x, points[index - 1]?.[0], points[index + 1]?.[0], meanDuration(scene))
      : x,
    y,
  ];
  const tangents = kinds.includes('hermite') ? tangentsOf(scene) : scene.tangents;
  return finished(
    { ...scene, tangents, points: points.with(index, to) },
    pieces || kinds.includes('bezier') ? moveAnchor(scene, index, to) : null,
  );
}

/** Adds a point after point `index`, `share` of the way through the piece that leaves it. */
export function addPoint(
  scene: SplineScene,
  index: number,
  at: Point,
  share = 0.5,
): Addition<SplineScene> {
  const { points, pieces, joins, tangents, weights } = scene;
  checkCount(points.length + 1);
  const insert = <T>(list: T[], item: T): T[] => list.toSpliced(index + 1, 0, item);
  const chord = subtract(at, points[index] ?? at);
  const next = {
    ...scene,
    points: insert(points, at),
    joins: joins && insert(joins, joinAt(scene, index)),
    tangents:
      tangents &&
      insert(tangents, scene.times === 'x' ? [1, 0] : scale(chord, 1 / meanDuration(scene))),
    times: withTimeAfter(scene, index, share),
    weights: weights && insert(weights, 1),
    knots: namedKnots(scene),
  };
  return {
    changes: finished(next, pieces && insertAnchor(scene, index, at, share)),
    select: pickPoint(index + 1),
  };
}

/** A point within `reach` of a curve, or of a control polygon, goes in there; any other on the end. */
export function placePoint(scene: SplineScene, at: Point, reach: number): Addition<SplineScene> {
  if (scene.times === 'x')
    return addPoint(
      scene,
      scene.points.findLastIndex(([x]) => x <= at[0]),
      at,
    );
  for (const name of shownKinds(scene)) {
    for (const [index, piece] of polygonsOf(scene, name).entries()) {
      const found = piece && contains(boxOf(piece), at, -reach) && nearestPoint(piece, at);
      if (found && found.distance < reach && found.t % 1)
        return addPoint(scene, index, at, found.t);
    }
  }
  return addPoint(scene, scene.points.length - 1, at);
}

export function removePoint(scene: SplineScene, index: number): SplineScene {
  const remove = <List>(list: List): List =>
    Array.isArray(list) ? (list.toSpliced(index, 1) as List) : list;
  const next = {
    ...scene,
    points: remove(scene.points),
    joins: remove(scene.joins),
    tangents: remove(scene.tangents),
    times: remove(scene.times),
    weights: remove(scene.weights),
    knots: namedKnots(scene),
  };
  return finished(next, scene.pieces && removeAnchor(scene, index));
}
