import { lengthShares, shareOfSegment } from '../../core/fit/stroke.js';
import type { Curve, Point } from '../../core/types.js';
import { add, addScaled, clamp, distance, lerp, normalize, subtract } from '../../core/vector.js';
import { model, type FitScene } from './model.js';
import { cornersOf, fitName, isClosed, piecesOf } from './result.js';

export const withStroke = (scene: FitScene, points: Point[]): FitScene =>
  model.settle(scene, { points });

/** A stroke that is built point by point shows its samples as the handles. */
export const withSamples = (scene: FitScene, points: Point[]): FitScene =>
  withStroke({ ...scene, show: [...new Set([...scene.show, 'samples'])] }, points);

/** Replaces this method's result; with no pieces, returns to the fit. */
export function withPieces(scene: FitScene, pieces?: Curve[]): FitScene {
  const others = scene.edits.filter(({ of }) => !of.startsWith(scene.method));
  return { ...scene, edits: pieces ? [...others, { of: fitName(scene), pieces }] : others };
}

/** Moves a control point. In a piecewise fit a join carries its handles, and a smooth one stays so. */
export function moveControl(scene: FitScene, piece: number, index: number, to: Point): FitScene {
  const pieces = piecesOf(scene).map((points) => [...points]);
  const own = pieces[piece];
  const shift = subtract(to, own[index]);
  own[index] = to;
  if (scene.method === 'piecewise') {
    const atStart = index < 2;
    const beside = piece + (atStart ? -1 : 1);
    const other = isClosed(scene) ? pieces.at(beside % pieces.length) : pieces[beside];
    // Indices in a piece of the end that meets a neighbour, and of the handle next to it.
    const side = ({ length }: Curve, start: boolean): number[] =>
      start ? [0, 1] : [length - 1, length - 2];
    const [join, handle] = side(own, atStart);
    if (index === join) own[handle] = add(own[handle], shift);
    if (other) {
      const [shared, opposite] = side(other, !atStart);
      if (index === join) {
        other[shared] = to;
        other[opposite] = add(other[opposite], shift);
      } else if (!cornersOf(scene)[atStart ? piece : beside % pieces.length]) {
        const reach = distance(other[opposite], own[join]);
        if (distance(to, own[join]))
          other[opposite] = addScaled(own[join], normalize(subtract(own[join], to)), reach);
      }
    }
  }
  return withPieces(scene, pieces);
}

/** Slides one of the four points along the stroke, as far as its neighbours. */
export function slide(scene: FitScene, index: number, share: number): FitScene {
  const { shares } = scene;
  const held = clamp(+share.toFixed(4), shares[index - 1] ?? 0, shares[index + 1] ?? 1);
  return { ...scene, shares: shares.with(index, held) };
}

/** The share of the stroke, between the neighbours of one of the four points, nearest to `to`. */
export function shareNear({ points, shares }: FitScene, index: number, to: Point): number {
  const along = lengthShares(points);
  let [least, best] = [Infinity, shares[index]];
  for (let i = 1; i < points.length; i++) {
    if (along[i] < shares[index - 1] || along[i - 1] > shares[index + 1]) continue;
    const [from, next] = [points[i - 1], points[i]];
    const part = shareOfSegment(
      to[0] - from[0],
      to[1] - from[1],
      next[0] - from[0],
      next[1] - from[1],
    );
    const gap = distance(to, lerp(from, next, part));
    if (gap < least) [least, best] = [gap, along[i - 1] + part * (along[i] - along[i - 1])];
  }
  return best;
}
