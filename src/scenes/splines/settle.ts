// Making the fields agree after some were set from outside.
import { fail } from '../../core/error.js';
import { continuity } from '../../core/spline/continuity.js';
import { endVelocity, type Join } from '../../core/spline/join.js';
import { clamp, distance, length } from '../../core/vector.js';
import { present } from '../feature.js';
import { checkCount } from './edits.js';
import { bSplineOf } from './kinds/b-spline.js';
import { KINDS } from './kinds/table.js';
import { leadSpans, rangeOf, shareOf } from './measure.js';
import { keepingC2 } from './path-joins.js';
import {
  anchorsIn,
  closePath,
  isClosed,
  isJoin,
  openPath,
  withoutStale,
  withPieces,
} from './path.js';
import { joinAt, JOINS, MAX_DEGREE, namedKnots, PER_POINT, type SplineScene } from './scene.js';
import { checkTimes, meanDuration } from './timing.js';

type Given = Partial<SplineScene>;

/** A scene that still has these very lists has had neither its kinds nor its layers chosen. */
export const UNCHOSEN = { kinds: ['natural', 'bezier'], show: ['grid', 'continuity', 'influence'] };

/** Geometry that belongs to one kind shows that kind. */
function impliedKind({ degree, alpha, tension }: SplineScene, given: Given): string | undefined {
  if (given.pieces) return 'bezier';
  if (given.knots || given.weights || degree !== 3) return 'b-spline';
  if (given.tangents) return 'hermite';
  if (alpha !== 0.5 || tension) return 'catmull-rom';
}

function settleKinds(scene: SplineScene, given: Given): SplineScene {
  const implied = !given.kinds && scene.kinds === UNCHOSEN.kinds && impliedKind(scene, given);
  const kinds = implied ? [implied] : scene.kinds;
  const added = present([
    kinds.every((name) => KINDS[name].needsPolygon) && 'polygon',
    given.names && 'labels',
  ]);
  return {
    ...scene,
    kinds,
    off: given.kinds ? (given.off ?? []) : scene.off,
    show: scene.show === UNCHOSEN.show && added[0] ? [...scene.show, ...added] : scene.show,
  };
}

/** The strongest rule, up to the scene's, that each join keeps already: a corner stays a corner. */
function rulesKept(scene: SplineScene): Join[] | null {
  const { pieces, join } = scene;
  const joins = anchorsIn(scene).map((anchor) => {
    if (!isJoin(anchor)) return join;
    const [before, after] = [pieces![anchor.before], pieces![anchor.after]];
    const velocity = endVelocity(after, 0);
    const steady = distance(endVelocity(before, 1), velocity) < 1e-6 * length(velocity);
    // Outlines come rounded, so a smooth join may be off by a degree.
    const kept = steady
      ? 2 + +(continuity(before, after) === 'C2')
      : +(continuity(before, after, 0.02) !== 'C0');
    return JOINS[Math.min(kept, JOINS.indexOf(join))];
  });
  return joins.some((rule) => rule !== join) ? joins : null;
}

/** Makes the points, the pieces and `closed` agree. */
function settlePath(scene: SplineScene, given: Given): SplineScene {
  const { points, pieces } = given;
  if (given.join) scene = { ...scene, joins: given.joins ?? null };
  if (pieces?.length) {
    const closed = given.closed ?? isClosed(pieces);
    const next = withPieces({ ...scene, closed }, closed ? closePath(pieces) : pieces);
    return 'joins' in given || given.join ? next : { ...next, joins: rulesKept(next) };
  }
  if (points || pieces)
    return { ...scene, points: points ?? [], pieces: null, joins: given.joins ?? null };
  if (!scene.pieces || !('closed' in given)) return scene;
  const isCorner = (point: number): boolean => joinAt(scene, point) === 'free';
  return keepingC2(
    withPieces(scene, scene.closed ? closePath(scene.pieces, isCorner) : openPath(scene.pieces)),
  );
}

/** Listed times gain or lose that of the return as the spline is closed or opened. */
function settleTimes(scene: SplineScene, given: Given): SplineScene {
  const { times, points, closed } = scene;
  if (!Array.isArray(times)) return scene;
  // A list of the wrong length is refused here, before it would be dropped as stale.
  if (given.times) checkTimes(scene);
  else if (!given.points && times.length === points.length + +!closed) {
    const returns = closed && times.at(-1)! + meanDuration({ ...scene, closed: false });
    return { ...scene, times: returns === false ? times.slice(0, -1) : [...times, returns] };
  }
  return scene;
}

/** A list of knots implies the degree, and gives way when it no longer fits. */
function settleKnots(scene: SplineScene, given: Given): SplineScene {
  const { knots, points, closed, degree } = scene;
  if (!Array.isArray(knots)) return scene;
  const implied = knots.length - points.length - 1;
  if (!given.knots)
    return implied === (closed ? 0 : degree) ? scene : { ...scene, knots: namedKnots(scene) };
  const isImplied =
    !given.degree && !closed && implied > 0 && implied < Math.min(points.length, MAX_DEGREE + 1);
  return isImplied ? { ...scene, degree: implied } : scene;
}

function settleParameter(scene: SplineScene, given: Given): SplineScene {
  const { u } = scene;
  if (u === null) return scene;
  const spans = leadSpans(scene);
  const { min, max } = rangeOf(spans);
  if ('u' in given && (u < min || u > max)) fail(`u must be from ${min} to ${max}, not ${u}.`);
  return { ...scene, u: null, t: clamp(shareOf(spans, u), 0, 1) };
}

export function settle(scene: SplineScene, given: Given): SplineScene {
  let next = settlePath(settleKinds(scene, given), given);
  const count = next.points.length;
  checkCount(count);
  for (const name of PER_POINT) {
    const size = given[name]?.length ?? count;
    if (size !== count)
      fail(`${name} needs one entry for each of the ${count} points, not ${size}.`);
  }
  next = settleKnots(withoutStale(settleTimes(next, given)), given);
  // These refuse knots, weights and times that make no spline.
  bSplineOf(next);
  checkTimes(next);
  return settleParameter(next, given);
}
