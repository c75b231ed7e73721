// A kind's own control polygon, or else those of its Bézier pieces.
import { unitSpans } from '../../../core/spline/span.js';
import type { Curve } from '../../../core/types.js';
import { dot, lines } from '../../../render/plane/marks.js';
import { polygonsOf } from '../measure.js';
import { isCrowded, nearIndices, shownKinds, type SplineFeature } from '../scene.js';
import { drawnKinds, paintedTest, stroke } from '../strokes.js';

/** One of high degree would be a thicket. */
const isPlain = (piece?: Curve): piece is Curve => !!piece && !piece[4];

export const polygon: SplineFeature = {
  name: 'polygon',
  applies: (scene) => shownKinds(scene).some((name) => polygonsOf(scene, name).some(isPlain)),
  marks(figure) {
    const near = new Set(nearIndices(figure));
    const isPainted = paintedTest(figure);
    return drawnKinds(figure).flatMap(({ name, color }) => {
      const shown = polygonsOf(figure, name).filter(
        (piece, i): piece is Curve => isPlain(piece) && (piece[2] ? near.has(i) : isPainted(piece)),
      );
      return [
        isCrowded(figure) && shown.every((piece) => !piece[2])
          ? // A crowd's legs are too short for dashes.
            stroke(unitSpans(shown), figure, { color: 'muted', width: 0.6, solid: false })
          : lines(shown, { color: 'muted', dash: [5, 6], width: 1.2, solid: !isCrowded(figure) }),
        ...shown
          .filter((piece) => piece[2])
          .flatMap((piece) => piece.slice(1, -1))
          .map((at) => dot(at, { color, radius: 3.5, solid: true })),
      ];
    });
  },
};
