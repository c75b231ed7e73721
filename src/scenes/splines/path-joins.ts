// Keeping Bézier pieces to the rules of their joins.
import { continuityOrders } from '../../core/spline/continuity.js';
import { endVelocity, followC2, followJoin, smoothJoin } from '../../core/spline/join.js';
import { naturalSpline } from '../../core/spline/natural.js';
import type { Curve, Point } from '../../core/types.js';
import { anchorAtEnd, anchorsIn, anchorsOf, isJoin, piecesOf, ruleAt } from './path.js';
import { joinAt, type SplineScene } from './scene.js';

/** A move grows by 2 + √3 at each C² join, so past this many no view could hold it. */
const LONGEST_CASCADE = 12;

/** Each chain of pieces that C² joins link, in order, and whether it is a loop. */
function chainsOf(scene: SplineScene): { chain: number[]; closed: boolean }[] {
  const next = new Map<number, number>();
  anchorsOf(scene.pieces!, scene.closed).forEach((anchor, i) => {
    if (isJoin(anchor) && joinAt(scene, i) === 'c2') next.set(anchor.before, anchor.after);
  });
  const followers = new Set(next.values());
  const starts = [...next.keys()].sort((a, b) => +followers.has(a) - +followers.has(b));
  return starts.flatMap((start) => {
    const chain = [start];
    for (let last = start; next.has(last); last = chain.at(-1)!) {
      chain.push(next.get(last)!);
      next.delete(last);
    }
    return chain[1] === undefined ? [] : { chain, closed: chain.at(-1) === start };
  });
}

/** Mends broken C² joins: their chain becomes the one spline with its points and end velocities. */
export function keepingC2(scene: SplineScene): SplineScene {
  if (!scene.pieces || !(scene.joins ?? [scene.join]).includes('c2')) return scene;
  const pieces = [...scene.pieces];
  for (const { chain, closed } of chainsOf(scene)) {
    const curves = chain.map((piece) => pieces[piece]);
    if (curves.every((curve, i) => !i || continuityOrders(curves[i - 1], curve).parametric === 2))
      continue;
    const [first, last] = [curves[0], curves.at(-1)!];
    const starts = curves.map(([start]) => start);
    const points = closed ? starts.slice(0, -1) : [...starts, last.at(-1)!];
    // A loop of one piece could be C² only by shrinking to its point, so it stays C¹.
    naturalSpline(points, { closed, ends: [endVelocity(first, 0), endVelocity(last, 1)] }).forEach(
      (curve, i) => (pieces[chain[i]] = curve),
    );
  }
  return { ...scene, pieces };
}

/**
 * Carries the move of a control point, `depth` from one end of a piece, across the joins on that
 * side. With `cascades`, C² joins pass it on; false is returned if it comes round or goes too far.
 */
function follow(
  scene: SplineScene,
  pieces: Curve[],
  start: number,
  end: number,
  depth: number,
  cascades: boolean,
): boolean {
  const anchors = anchorsIn(scene);
  for (let piece = start, steps = 0; ; steps++) {
    const rule = ruleAt(scene, piece, end);
    const isC2 = cascades && rule === 'c2';
    if (rule === 'free' || depth > (isC2 ? 2 : 1)) return true;
    const other = anchors[anchorAtEnd(scene, piece, end)][end ? 'after' : 'before']!;
    if (isC2 && (other === start || steps === LONGEST_CASCADE)) return false;
    pieces[other] = isC2
      ? followC2(pieces[other], 1 - end, pieces[piece])
      : followJoin(pieces[other], 1 - end, endVelocity(pieces[piece], end), rule);
    depth = Math.max(1, pieces[other].length - (isC2 ? 3 : 2));
    // A line or quadratic that had no need to follow passes nothing on.
    if (pieces[other].length < 4) return true;
    piece = other;
  }
}

/** Moves an inner control point. The joins that it steers are kept, as far on as they need. */
export function moveHandle(scene: SplineScene, piece: number, index: number, to: Point): Curve[] {
  const curve = piecesOf(scene)[piece].with(index, to);
  const moved = (cascades: boolean): Curve[] | false => {
    const pieces = piecesOf(scene).with(piece, curve);
    const depths = [index, curve.length - 1 - index];
    return (
      depths.every((depth, end) => follow(scene, pieces, piece, end, depth, cascades)) && pieces
    );
  };
  return keepingC2({ ...scene, pieces: moved(true) || (moved(false) as Curve[]) }).pieces!;
}

/** Makes every join keep to its rule, or only the one at point `only`. */
export function smoothJoins(scene: SplineScene, only?: number): SplineScene {
  if (!scene.pieces) return scene;
  const pieces = [...scene.pieces];
  anchorsIn(scene).forEach((anchor, i) => {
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
  return keepingC2({ ...scene, pieces });
}
