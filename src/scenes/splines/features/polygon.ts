// A kind's own control polygon, or else those of its Bézier pieces.
import type { Curve } from '../../../core/types.js';
import { dot, lines } from '../../../render/plane/marks.js';
import { polygonsOf } from '../measure.js';
import { isCrowded, nearIndices, shownKinds, type SplineFeature } from '../scene.js';
import { drawnKinds } from '../strokes.js';

/** One of high degree would be a thicket. */
const isPlain = (piece?: Curve): piece is Curve => !!piece && !piece[4];

export const polygon: SplineFeature = {
  name: 'polygon',
  applies: (scene) => shownKinds(scene).some((name) => polygonsOf(scene, name).some(isPlain)),
  marks(figure) {
    const near = new Set(nearIndices(figure));
    return drawnKinds(figure).flatMap(({ name, color }) => {
      const shown = polygonsOf(figure, name).filter(
        (piece, i): piece is Curve => isPlain(piece) && (!piece[2] || near.has(i)),
      );
      return [
        lines(shown, { color: 'muted', dash: [5, 6], width: 1.2, solid: !isCrowded(figure) }),
        ...shown
          .flatMap((piece) => piece.slice(1, -1))
          .map((at) => dot(at, { color, radius: 3.5, solid: true })),
      ];
    });
  },
};
