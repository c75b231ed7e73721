import type { Place } from '../../../core/surface/nurbs-pieces.js';
import type { Point } from '../../../core/types.js';
import { addScaled, cross, length, normalize, scale } from '../../../core/vector.js';
import { arrow, label, type Color, type Mark } from '../../../render/plane/marks.js';
import { strokes } from '../../space/strokes.js';
import { DIRECTIONS, isCurve, type SurfaceFeature, type SurfaceScene } from '../scene.js';
import { parametersOf, shapeOf } from '../shape.js';

/** A labelled arrow that nothing hides. */
export function namedArrow(name: string, from: Point, by: Point, color: Color): Mark[] {
  const to = addScaled(from, by, 1);
  return [
    arrow(from, to, { color, width: 2.5, solid: true }),
    label(to, name, { color, math: true, awayFrom: from }),
  ];
}

const placeOf = (scene: SurfaceScene): Place => shapeOf(scene).placeAt(...parametersOf(scene));

export const tangentPlane: SurfaceFeature = {
  name: 'tangent-plane',
  usesT: true,
  solids({ scene }) {
    if (isCurve(scene)) return [];
    const { point, alongU, alongV, normal } = placeOf(scene);
    const first = scale(
      normalize(length(alongU) > 1e-9 * length(alongV) ? alongU : alongV),
      shapeOf(scene).size / 5,
    );
    const second = cross(normal, first);
    const corners = [1, -1, -1, 1].map((a, i) =>
      addScaled(addScaled(point, first, a), second, i < 2 ? 1 : -1),
    );
    return [
      { kind: 'faces', faces: [corners], color: 4, opacity: 0.22 },
      strokes([[...corners, corners[0]]], 4, 1.5),
    ];
  },
  marks({ scene }) {
    const { surface, size, pieceAt } = shapeOf(scene);
    const { point, alongU, alongV, normal } = placeOf(scene);
    const { from, to } = pieceAt(...parametersOf(scene));
    // A whole derivative is as long as its piece is wide, so its arrow shows a third of that.
    const partials = DIRECTIONS.flatMap(({ name, color }, i) =>
      surface.degree[i]
        ? namedArrow(`∂${name}`, point, scale(i ? alongV : alongU, (to[i] - from[i]) / 3), color)
        : [],
    );
    return [
      ...partials,
      ...(isCurve(scene) ? [] : namedArrow('n', point, scale(normal, size / 5), 'ink')),
    ];
  },
};
