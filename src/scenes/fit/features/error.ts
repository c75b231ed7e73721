import { lerp } from '../../../core/vector.js';
import { dot, label, line } from '../../../render/plane/marks.js';
import { errorOf, isFitted, lengthText } from '../result.js';
import type { FitFeature } from '../scene.js';

/** Where the stroke and the result are furthest apart. */
export const error: FitFeature = {
  name: 'error',
  applies: isFitted,
  marks(figure) {
    const { distance, onStroke, onCurve } = errorOf(figure);
    const color = 'warn';
    return [
      dot(lerp(onStroke, onCurve, 0.5), { color, radius: 11, opacity: 0.18 }),
      line([onStroke, onCurve], { color, width: 2.5, solid: true }),
      ...[onStroke, onCurve].map((at) => dot(at, { color, radius: 3 })),
      label(onStroke, lengthText(figure, distance), { color, size: 13, awayFrom: onCurve }),
    ];
  },
};
