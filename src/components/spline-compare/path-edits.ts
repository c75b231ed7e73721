import { split } from '../../core/curve/split.js';
import { hermitePiece } from '../../core/spline/hermite.js';
import { endVelocity, followJoin, smoothJoin, type Join } from '../../core/spline/join.js';
import type { Curve, Point } from '../../core/types.js';
import { add, addScaled, lerp, subtract } from '../../core/vector.js';
import { anchorsOf, isJoin, piecesOf, type Anchor } from './path.js';
import { joinAt, type SplineScene } from './scene.js';

/** A copy of the pieces to work on, and their anchors. */
function draft(scene: SplineScene): [Curve[], Anchor[]] {
  const pieces = [...piecesOf(scene)];
  return [pieces, anchorsOf(pieces, scene.closed)];
}

/** The rule at one end of a piece. The end of an open path has none. */
function ruleAt(scene: SplineScene, anchors: Anchor[], piece: number, end: number): Join {
  const index = anchors.findIndex((anchor) => (end ? anchor.before : anchor.after) === piece);
  return isJoin(anchors[index]) ? joinAt(scene, index) : 'free';
}

/** Moves one end of a piece, with the handle that belongs to that end if there is one. */
const moveEnd = (curve: Curve, end: number, to: Point): Curve =>
  curve.map((point, i) => {
    const depth = end ? curve.length - 1 - i : i;
    if (!depth) return to;
    return depth === 1 && curve.length > 3 ? add(point, subtract(to, curve.at(-end)!)) : point;
  });

/** Changes the two pieces at the point and no others, and keeps their joins. */
export function moveAnchor(scene: SplineScene, index: number, to: Point): Curve[] {
  const [pieces, anchors] = draft(scene);
  [anchors[index]?.after, anchors[index]?.before].forEach((piece, movedEnd) => {
    if (piece === undefined) return;
    const old = pieces[piece];
    pieces[piece] = [0, 1].reduce(
      (curve, end) =>
        followJoin(curve, end, endVelocity(old, end), ruleAt(scene, anchors, piece, end)),
      moveEnd(old, movedEnd, to),
    );
  });
  return pieces;
}

/** Moves an inner control point; the handle across each join that it steers follows. */
export function moveHandle(scene: SplineScene, piece: number, index: number, to: Point): Curve[] {
  const [pieces, anchors] = draft(scene);
  const curve = (pieces[piece] = pieces[piece].with(index, to));
  anchors.forEach((anchor, i) => {
    if (!isJoin(anchor)) return;
    const { before, after } = anchor;
    const follow = (other: number, end: number): unknown =>
      (pieces[other] = followJoin(
        pieces[other],
        end,
        endVelocity(curve, 1 - end),
        joinAt(scene, i),
      ));
    if (after === piece && index === 1) follow(before, 1);
    if (before === piece && index === curve.length - 2) follow(after, 0);
  });
  return pieces;
}

/** Makes every join keep to its rule, or only the one at point `only`. */
export function smoothJoins(scene: SplineScene, only?: number): Curve[] {
  const [pieces, anchors] = draft(scene);
  anchors.forEach((anchor, i) => {
    if (!isJoin(anchor) || (only ?? i) !== i) return;
    const { before, after } = anchor;
    const [arriving, leaving] = smoothJoin(pieces[before], pieces[after], joinAt(scene, i));
    pieces[after] = leaving;
    // A loop of one piece is on both sides of its join.
    pieces[before] =
      before === after
        ? followJoin(leaving, 1, endVelocity(arriving, 1), joinAt(scene, i))
        : arriving;
  });
  return pieces;
}

/** Cuts the piece after point `index` at `t` and takes the cut to `at`; or carries on from an end. */
export function insertAnchor(scene: SplineScene, index: number, at: Point, t: number): Curve[] {
  const [pieces, anchors] = draft(scene);
  const { at: from, before, after } = anchors[index];
  if (after === undefined) {
    const handle = addScaled(from, endVelocity(pieces[before!], 1), 1 / 3);
    return pieces.toSpliced(before! + 1, 0, [from, handle, lerp(handle, at, 0.5), at]);
  }
  const old = pieces[after];
  const [first, second] = split(old, t);
  const halves = smoothJoin(moveEnd(first, 1, at), moveEnd(second, 0, at), joinAt(scene, index));
  return pieces.toSpliced(
    after,
    1,
    ...halves.map((half, end) =>
      followJoin(half, end, endVelocity(old, end), ruleAt(scene, anchors, after, end)),
    ),
  );
}

/** The two pieces at the point become one, which leaves the joins at its ends as they were. */
export function removeAnchor(scene: SplineScene, index: number): Curve[] {
  const [pieces, anchors] = draft(scene);
  const { before, after } = anchors[index];
  if (before === undefined || after === undefined || before === after)
    return pieces.toSpliced(before ?? after!, 1);
  const [first, second] = [pieces[before], pieces[after]];
  const chord = [first[0], second.at(-1)!];
  const straight =
    first.length + second.length === 4 &&
    [before, after].every((piece, end) => ruleAt(scene, anchors, piece, end) === 'free');
  pieces[before] = straight
    ? chord
    : hermitePiece(chord, endVelocity(first, 0), endVelocity(second, 1));
  return pieces.toSpliced(after, 1);
}
