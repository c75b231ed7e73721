import { unitSpans } from '../../../core/spline/span.js';
import type { Curve } from '../../../core/types.js';
import { lines } from '../../../render/plane/marks.js';
import { moveHandle } from '../path-joins.js';
import { anchorsIn, isJoin, piecesOf } from '../path.js';
import { nearIndices, type SplineOutline } from '../scene.js';
import type { Kind } from './kind.js';

/** The pieces whose handles show, each with its index and that of the point it leaves. */
const piecesNear = (figure: SplineOutline): { curve: Curve; piece: number; owner: number }[] =>
  nearIndices(figure).flatMap((owner) => {
    const piece = anchorsIn(figure)[owner]?.after;
    return piece === undefined ? [] : { curve: piecesOf(figure)[piece], piece, owner };
  });

export const bezier: Kind = {
  style: { color: 'accent', width: 3 },
  twin: true,
  spans: (scene) => unitSpans(piecesOf(scene)),
  reaches: (scene) => piecesOf(scene).flat(),
  polygons: (scene) => anchorsIn(scene).map(({ after }) => piecesOf(scene)[after!]),

  joins: (scene, spans) =>
    anchorsIn(scene).flatMap((anchor, point) =>
      isJoin(anchor) ? { before: spans[anchor.before], after: spans[anchor.after], point } : [],
    ),

  // Bernstein's polynomials, piece by piece. Those of the handles have no point's colour.
  blends: (scene) =>
    piecesOf(scene).flatMap((curve, piece) =>
      curve.map((_, own) => {
        const degree = curve.length - 1;
        const point = anchorsIn(scene).findIndex(
          ({ before, after }) => (own ? before : after) === piece,
        );
        return {
          color: own % degree ? 'muted' : point,
          pieces: [curve.map((_, i) => [piece + i / degree, +(i === own)])],
        };
      }),
    ),

  handles: (figure) =>
    piecesNear(figure).flatMap(({ curve, piece, owner }) =>
      curve.slice(1, -1).map((at, i) => ({
        id: `${owner}h${i}`,
        owner,
        at,
        radius: 5,
        hollow: true,
        name: () => figure.words.say('handleOf', i + 1, piece + 1),
        move: (to) => ({ pieces: moveHandle(figure.scene, piece, i + 1, to) }),
      })),
    ),

  marks(figure) {
    const curves = piecesNear(figure)
      .map(({ curve }) => curve)
      .filter((curve) => curve[2]);
    const arms = curves.flatMap((curve) => [curve.slice(0, 2), curve.slice(-2)]);
    const inner = curves.filter((curve) => curve[4]).map((curve) => curve.slice(1, -1));
    const style = { color: 'accent', width: 1.2, opacity: 0.7, solid: true } as const;
    return [lines(arms, style), lines(inner, { ...style, dash: [4, 5] })];
  },
};
