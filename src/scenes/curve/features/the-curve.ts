import { stroke } from '../geometry.js';
import { isUnfinished } from '../levels.js';
import type { CurveFeature } from '../scene.js';

/**
 * While a construction shows, the curve is bold as far as t. Beyond, it is thinner rather than much
 * paler, which on dark paper would sink it behind its scaffolding.
 */
export const theCurve: CurveFeature = {
  marks: ({ scene, show, t, viewport }) =>
    show.includes('construction') && !show.includes('split') && !isUnfinished(scene)
      ? [
          stroke(scene, viewport, { width: 2.6, opacity: 0.72 }),
          stroke(scene, viewport, { width: 4.5, solid: false }, t),
        ]
      : [stroke(scene, viewport)],
};
