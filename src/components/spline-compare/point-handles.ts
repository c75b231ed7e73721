import { pointAt } from '../../core/curve/bernstein.js';
import type { Point } from '../../core/types.js';
import { add, lerp } from '../../core/vector.js';
import { numberField } from '../shared/chrome/tools.js';
import type { Handle } from '../shared/handles.js';
import { addPoint, movePoint, removePoint } from './edits.js';
import { polygonsOf } from './measure.js';
import { anchorsOf, isJoin, piecesOf, type Anchor } from './path.js';
import { fineness, joinAt, pointName, shownKinds, type SplineScene } from './scene.js';
import { joinSelect, type Host } from './tools.js';

export const anchorAt = (scene: SplineScene, index: number): Anchor | undefined =>
  anchorsOf(piecesOf(scene), scene.closed)[index];

/** Where the keyboard adds a point: halfway along the next piece, or on from the end. */
function beside(scene: SplineScene, index: number): Point {
  const { points } = scene;
  const at = points[index];
  const piece = polygonsOf(scene, shownKinds(scene).at(-1) ?? 'linear')[index];
  if (piece) return pointAt(piece, 0.5);
  return index ? lerp(points[index - 1], at, 1.5) : add(at, [1, 1]);
}

/** The points that every kind shares. `setsJoins`: the author offers the `join` control. */
export function pointHandles(host: Host, setsJoins: boolean): Handle<SplineScene>[] {
  const { scene, words } = host;
  const { points, weights } = scene;
  const kinds = shownKinds(scene);
  const hasBasis = kinds.includes('b-spline');
  const hasJoins = kinds.includes('bezier');
  const isCorner = (index: number): boolean => hasJoins && scene.joins?.[index] === 'free';
  const setWeight = (index: number, weight: number): void =>
    host.change({ weights: (weights ?? points.map(() => 1)).with(index, weight) });
  return points.map((at, i) => ({
    id: `${i}`,
    at,
    color: hasBasis && scene.show.includes('basis') ? i : 'ink',
    radius: fineness(scene) < 0.5 ? 2.5 : 7,
    hollow: hasBasis && !kinds[1],
    shape: isCorner(i) ? 'square' : undefined,
    name: () => (isCorner(i) ? words.say('cornerAt', pointName(i)) : pointName(i)),
    move: (to) => movePoint(scene, i, to),
    remove: () => removePoint(scene, i),
    add: () => addPoint(scene, i, beside(scene, i)),
    tools: () => [
      hasJoins && setsJoins && isJoin(anchorAt(scene, i))
        ? joinSelect(host, words.say('join'), joinAt(scene, i), i)
        : '',
      hasBasis
        ? numberField(
            words,
            words.say('weight'),
            weights?.[i] ?? 1,
            !scene.readonly && ((weight) => setWeight(i, weight)),
          )
        : '',
    ],
  }));
}
