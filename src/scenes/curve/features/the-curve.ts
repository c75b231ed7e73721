import { halfOf, stroke } from '../geometry.js';
import type { CurveFeature } from '../scene.js';

/** While a construction shows, the curve is traced as far as t and pale beyond. */
export const theCurve: CurveFeature = {
  marks: ({ scene, show, t, viewport }) =>
    show.includes('construction') && !show.includes('split')
      ? [
          stroke(scene, viewport, { opacity: 0.35 }),
          stroke(halfOf(scene, t, 0), viewport, { solid: false }),
        ]
      : [stroke(scene, viewport)],
};
