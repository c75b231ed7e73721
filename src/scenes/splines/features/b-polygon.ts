// The control polygon of the B-spline that is the same curve as the natural spline.
import { bSplinePolygon } from '../../../core/spline/b-spline-polygon.js';
import type { Point } from '../../../core/types.js';
import { lerp } from '../../../core/vector.js';
import { dot, label, line, subscripted } from '../../../render/plane/marks.js';
import { KINDS } from '../kinds/table.js';
import { spansOf } from '../measure.js';
import { isCrowded, shows, type SplineFeature, type SplineScene } from '../scene.js';

const polygonOf = (scene: SplineScene): Point[] =>
  bSplinePolygon(spansOf(scene, 'natural'), scene.closed).points;

export const bPolygon: SplineFeature = {
  name: 'b-polygon',
  applies: (scene) => shows(scene, 'natural') && !isCrowded(scene),
  content: polygonOf,
  marks({ scene, closed }) {
    const { color } = KINDS['b-spline'].style;
    const corners = polygonOf(scene);
    return [
      line(corners, { color, closed, width: 1.5, solid: true }),
      ...corners.flatMap((at, i) => {
        const awayFrom = lerp(corners.at(i - 1)!, corners[(i + 1) % corners.length], 0.5);
        return [
          dot(at, { color, radius: 4.5, hollow: true, solid: true }),
          label(at, subscripted('d', i), { color, math: true, awayFrom }),
        ];
      }),
    ];
  },
};
