import { addScaled, distance, lerp, subtract } from '../../core/vector.js';
import type { Point } from '../../core/types.js';
import { subscripted } from '../../render/plane/marks.js';
import type { Words } from '../../strings/words.js';
import type { Handle } from '../shared/handles.js';
import { moveControl, shareNear, slide, withStroke } from './edits.js';
import type { FitScene } from './model.js';
import { cornersOf, editOf, isClosed, metPoints, piecesOf } from './result.js';

type Handles = Handle<FitScene>[];

/** More handles than these could not be told apart, and would slow every frame. */
const MOST_SAMPLES = 400;
export const MOST_PIECES = 1000;

export const MET_AT = ['0', '1/3', '2/3', '1'];

/** The stroke's own samples. `pixel` is the size of one in scene units. */
export function sampleHandles(
  scene: FitScene,
  { say }: Words,
  pixel: number,
  selected?: string,
): Handles {
  const { points } = scene;
  const stride = Math.ceil(points.length / MOST_SAMPLES);
  return points.flatMap((at, i): Handles => {
    if (i % stride && points[i + 1] && `s${i}` !== selected) return [];
    const beside = (): Point =>
      points[i + 1]
        ? lerp(at, points[i + 1], 0.5)
        : addScaled(at, i ? subtract(at, points[i - 1]) : [50 * pixel, 0], 1);
    return [
      {
        id: `s${i}`,
        at,
        color: 'ink',
        radius: points.length > 24 ? 3 : 5,
        name: () => say('sample', i + 1),
        move: (to) => withStroke(scene, points.with(i, to)),
        remove: () => withStroke(scene, points.toSpliced(i, 1)),
        add: () => [withStroke(scene, points.toSpliced(i + 1, 0, beside())), `s${i + 1}`],
      },
    ];
  });
}

function controlHandles(scene: FitScene, { say }: Words): Handles {
  const pieces = piecesOf(scene);
  const corners = cornersOf(scene);
  const isChain = scene.method === 'piecewise';
  const hasEnd = (p: number): boolean => p === pieces.length - 1 && !isClosed(scene);
  return (pieces.length > MOST_PIECES ? [] : pieces).flatMap((piece, p) =>
    piece.slice(0, hasEnd(p) ? undefined : -1).map((at, i) => {
      const hollow = i > 0 && i < piece.length - 1;
      const isCorner = !i && corners[p];
      const name = subscripted('P', i);
      return {
        id: `${p}.${i}`,
        at,
        hollow,
        ...(isChain
          ? {
              color: isCorner ? 1 : hollow ? 'muted' : 'accent',
              radius: hollow ? 5 : 6.5,
              shape: isCorner ? 'square' : undefined,
            }
          : { color: i }),
        name: () =>
          !isChain
            ? name
            : isCorner || (p && !i)
              ? say(isCorner ? 'corner' : 'join', p + 1)
              : say('ofPiece', name, p + 1),
        move: (to) => moveControl(scene, p, i, to),
      };
    }),
  );
}

/** Which of the four points a handle is, or −1. */
export const metIndex = ({ method }: FitScene, id?: string): number =>
  method === 'four-point' ? ['0.0', 'm1', 'm2', '0.3'].indexOf(id!) : -1;

/**
 * The result's control points, and the points that a four-point fit meets. Its ends are both: they
 * slide along the stroke while within `grip()` of it, and come free beyond that.
 */
export function fitHandles(scene: FitScene, words: Words, grip: () => number): Handles {
  const controls = controlHandles(scene, words);
  if (scene.method !== 'four-point' || !controls[0]) return controls;
  const slid = (i: number, to: Point): FitScene => slide(scene, i, shareNear(scene, i, to));
  const inner = [1, 2].map((i): Handle<FitScene> => ({
    id: `m${i}`,
    at: metPoints(scene)[i],
    color: 'ink',
    shape: 'diamond',
    radius: 7,
    name: () =>
      words.say('along', words.say('metAt', MET_AT[i]), Math.round(100 * scene.shares[i])),
    move: (to) => slid(i, to),
  }));
  const gripped = controls.map((handle) => {
    const i = metIndex(scene, handle.id);
    const move = (to: Point): FitScene => {
      const next = slid(i, to);
      return distance(metPoints(next)[i], to) < grip() ? next : handle.move(to);
    };
    return i < 0 || editOf(scene) ? handle : { ...handle, move };
  });
  return [...gripped, ...inner];
}
