import { hermitePiece } from '../../core/spline/hermite.js';
import { endVelocity, type Join } from '../../core/spline/join.js';
import type { Curve, Point } from '../../core/types.js';
import { distance, length } from '../../core/vector.js';
import { same } from '../model.js';
import { remembered } from '../remembered.js';
import { joinAt, PER_POINT, type SplineScene } from './scene.js';
import { naturalOf } from './timing.js';

/** A point of a path, with the indices of the pieces that arrive at it and leave it. */
export interface Anchor {
  at: Point;
  before?: number;
  after?: number;
}

export const piecesOf = (scene: SplineScene): Curve[] => scene.pieces ?? naturalOf(scene);

/** Pieces that were computed apart meet only within rounding. */
const meet = (before: Curve, after: Curve): boolean =>
  same(before.at(-1), after[0]) ||
  distance(before.at(-1)!, after[0]) <= 1e-12 * (length(after[0]) + length(before[0]));

/** A gap starts a new part, as between the outside of a letter and its hole. */
function partsOf(pieces: Curve[]): Curve[][] {
  const parts: Curve[][] = [];
  pieces.forEach((piece, i) => {
    if (i && meet(pieces[i - 1], piece)) parts.at(-1)!.push(piece);
    else parts.push([piece]);
  });
  return parts;
}

const isLoop = (part: Curve[]): boolean => meet(part.at(-1)!, part[0]);

export const isClosed = (pieces: Curve[]): boolean => partsOf(pieces).every(isLoop);

/** Adds a last piece to each part that is open: straight between two corners, and else smooth. */
export function closePath(pieces: Curve[], isCorner?: (point: number) => boolean): Curve[] {
  let next = 0;
  return partsOf(pieces).flatMap((part) => {
    const start = next;
    next += part.length;
    if (isLoop(part)) return part;
    const ends = [start, next++];
    const [first, last] = [part[0], part.at(-1)!];
    const chord = [last.at(-1)!, first[0]];
    const isStraight = isCorner && ends.every(isCorner);
    return [
      ...part,
      isStraight ? chord : hermitePiece(chord, endVelocity(last, 1), endVelocity(first, 0)),
    ];
  });
}

export const openPath = (pieces: Curve[]): Curve[] =>
  partsOf(pieces).flatMap((part) => (isLoop(part) && part[1] ? part.slice(0, -1) : part));

/** Among several parts, one that returns to its start is a loop even if the others are open. */
export const anchorsOf = remembered((pieces: Curve[], closed: boolean): Anchor[] => {
  let next = 0;
  return partsOf(pieces).flatMap((part, _, parts) => {
    const loops = closed || (parts[1] && isLoop(part));
    const last = next + part.length - 1;
    const anchors = part.map(([at], i): Anchor => ({
      at,
      before: i ? next - 1 : loops ? last : undefined,
      after: next++,
    }));
    return loops ? anchors : [...anchors, { at: pieces[last].at(-1)!, before: last }];
  });
});

export const anchorsIn = (scene: SplineScene): Anchor[] => anchorsOf(piecesOf(scene), scene.closed);

export const isJoin = (anchor?: Anchor): anchor is Required<Anchor> =>
  anchor?.before !== undefined && anchor.after !== undefined;

/** The index of the point at a piece's start (`end` 0) or its end (`end` 1). */
export const anchorAtEnd = (scene: SplineScene, piece: number, end: number): number =>
  anchorsIn(scene).findIndex(({ before, after }) => (end ? before : after) === piece);

/** The rule at one end of a piece. The end of an open path has none. */
export function ruleAt(scene: SplineScene, piece: number, end: number): Join {
  const index = anchorAtEnd(scene, piece, end);
  return isJoin(anchorsIn(scene)[index]) ? joinAt(scene, index) : 'free';
}

/** The scene with these pieces, and with their anchors as its points. */
export function withPieces(scene: SplineScene, pieces: Curve[]): SplineScene {
  if (!pieces.length) return { ...scene, pieces: null };
  return { ...scene, pieces, points: anchorsOf(pieces, scene.closed).map(({ at }) => at) };
}

/** Drops the lists that no longer have an entry for each point. */
export function withoutStale(scene: SplineScene): SplineScene {
  const next = { ...scene };
  for (const name of PER_POINT) if (next[name]?.length !== next.points.length) next[name] = null;
  const stops = next.points.length + +next.closed;
  if (Array.isArray(next.times) && (next.times.length !== stops || !next.points[1]))
    next.times = null;
  return next;
}
