import { unitSpans } from '../../../core/spline/span.js';
import type { Curve } from '../../../core/types.js';
import { lines } from '../../../render/plane/marks.js';
import { moveHandle } from '../path-edits.js';
import { anchorsOf, isJoin, piecesOf } from '../path.js';
import type { SplineScene } from '../scene.js';
import type { IsNear, Kind } from './kind.js';

/** The pieces whose handles show, each with its index and that of the point it leaves. */
function piecesNear(scene: SplineScene, isNear: IsNear): [Curve, number, number][] {
  const pieces = piecesOf(scene);
  return anchorsOf(pieces, scene.closed).flatMap(({ after }, i) =>
    after !== undefined && isNear(i) ? [[pieces[after], after, i]] : [],
  );
}

export const bezier: Kind = {
  style: { color: 'accent', width: 3 },
  twin: true,
  tools: ['join', 'match'],
  spans: (scene) => unitSpans(piecesOf(scene)),

  polygons(scene) {
    const pieces = piecesOf(scene);
    return anchorsOf(pieces, scene.closed).map(({ after }) => pieces[after!]);
  },

  joins: (scene) =>
    anchorsOf(piecesOf(scene), scene.closed).flatMap((anchor, i) =>
      isJoin(anchor) ? [[anchor.before, anchor.after, i]] : [],
    ),

  handles: (scene, isNear, { say }) =>
    piecesNear(scene, isNear).flatMap(([curve, piece, point]) =>
      curve.slice(1, -1).map((at, i) => ({
        id: `${point}h${i}`,
        at,
        radius: 5,
        hollow: true,
        name: () => say('handleOf', i + 1, piece + 1),
        move: (to) => ({ ...scene, pieces: moveHandle(scene, piece, i + 1, to) }),
      })),
    ),

  marks(scene, isNear) {
    const curves = piecesNear(scene, isNear)
      .map(([curve]) => curve)
      .filter((curve) => curve[2]);
    const style = { color: 'accent', width: 1.2, opacity: 0.7, solid: true } as const;
    return [
      lines(
        curves.flatMap((curve) => [curve.slice(0, 2), curve.slice(-2)]),
        style,
      ),
      lines(
        curves.filter((curve) => curve[4]).map((curve) => curve.slice(1, -1)),
        { ...style, dash: [4, 5] },
      ),
    ];
  },
};
