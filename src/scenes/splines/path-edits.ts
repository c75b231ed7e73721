import { split } from '../../core/curve/split.js';
import { hermitePiece } from '../../core/spline/hermite.js';
import { endVelocity, followJoin, smoothJoin } from '../../core/spline/join.js';
import type { Curve, Point } from '../../core/types.js';
import { add, addScaled, lerp, subtract } from '../../core/vector.js';
import { anchorsIn, piecesOf, ruleAt } from './path.js';
import { joinAt, type SplineScene } from './scene.js';

/** Moves one end of a piece, with the handle that belongs to that end if there is one. */
const moveEnd = (curve: Curve, end: number, to: Point): Curve =>
  curve.map((point, i) => {
    const depth = end ? curve.length - 1 - i : i;
    if (!depth) return to;
    return depth === 1 && curve.length > 3 ? add(point, subtract(to, curve.at(-end)!)) : point;
  });

/** Changes the two pieces at the point and no others, and keeps their joins. */
export function moveAnchor(scene: SplineScene, index: number, to: Point): Curve[] {
  const pieces = [...piecesOf(scene)];
  const anchor = anchorsIn(scene)[index];
  [anchor?.after, anchor?.before].forEach((piece, movedEnd) => {
    if (piece === undefined) return;
    const old = pieces[piece];
    pieces[piece] = [0, 1].reduce(
      (curve, end) => followJoin(curve, end, endVelocity(old, end), ruleAt(scene, piece, end)),
      moveEnd(old, movedEnd, to),
    );
  });
  return pieces;
}

/** Cuts the piece after point `index` at `t` and takes the cut to `at`; or carries on from an end. */
export function insertAnchor(scene: SplineScene, index: number, at: Point, t: number): Curve[] {
  const pieces = [...piecesOf(scene)];
  if (index < 0) {
    const [[start]] = pieces;
    const handle = addScaled(start, endVelocity(pieces[0], 0), -1 / 3);
    return [[at, lerp(handle, at, 0.5), handle, start], ...pieces];
  }
  const { at: from, before, after } = anchorsIn(scene)[index];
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
      followJoin(half, end, endVelocity(old, end), ruleAt(scene, after, end)),
    ),
  );
}

/** The two pieces at the point become one, which leaves the joins at its ends as they were. */
export function removeAnchor(scene: SplineScene, index: number): Curve[] {
  const pieces = [...piecesOf(scene)];
  const { before, after } = anchorsIn(scene)[index];
  if (before === undefined || after === undefined || before === after)
    return pieces.toSpliced(before ?? after!, 1);
  const [first, second] = [pieces[before], pieces[after]];
  const chord = [first[0], second.at(-1)!];
  const straight =
    first.length + second.length === 4 &&
    [before, after].every((piece, end) => ruleAt(scene, piece, end) === 'free');
  pieces[before] = straight
    ? chord
    : hermitePiece(chord, endVelocity(first, 0), endVelocity(second, 1));
  return pieces.toSpliced(after, 1);
}
