import { THIRDS } from '../../core/fit/four-points.js';
import { distinctSamples } from '../../core/fit/stroke.js';
import type { Curve, Point } from '../../core/types.js';
import { add, addScaled, distance, normalize, subtract } from '../../core/vector.js';
import { cornersOf, fitName, isClosed, piecesOf } from './result.js';
import type { FitScene } from './scene.js';

/** A new stroke, which drops what was done to the old one. Refuses one that could not be fitted. */
export function withStroke(points: Point[]): Partial<FitScene> {
  if (points.length) distinctSamples(points);
  return { points, shares: THIRDS, edits: [] };
}

/** Replaces this method's result; with no pieces, returns to the fit. */
export function withPieces(scene: FitScene, pieces?: Curve[]): Partial<FitScene> {
  const others = scene.edits.filter(({ of }) => !of.startsWith(scene.method));
  return { edits: pieces ? [...others, { of: fitName(scene), pieces }] : others };
}

/** Moves a control point. In a piecewise fit a join carries its handles, and a smooth one stays so. */
export function moveControl(
  scene: FitScene,
  piece: number,
  index: number,
  to: Point,
): Partial<FitScene> {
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
