// The convex hull that holds each piece. That of the piece at u is filled.
import { convexHull } from '../../../core/curve/hull.js';
import { filledSpans } from '../../../core/spline/b-spline.js';
import { line } from '../../../render/plane/marks.js';
import { activePoints, bSplineOf } from '../kinds/b-spline.js';
import { KINDS } from '../kinds/table.js';
import { leadPlace, leadSpans } from '../measure.js';
import { isCrowded, leadOf, type SplineFeature } from '../scene.js';

export const hull: SplineFeature = {
  name: 'hull',
  applies: (scene) => !isCrowded(scene) && leadSpans(scene).some(({ curve }) => curve[2]),
  usesT: true,
  marks({ scene }) {
    const name = leadOf(scene);
    const polygons =
      name === 'b-spline'
        ? filledSpans(bSplineOf(scene)).map((span) => activePoints(scene, span))
        : leadSpans(scene).map(({ curve }) => curve);
    const { color } = KINDS[name].style;
    return polygons.map((points, i) => {
      const fill = i === leadPlace(scene).index ? 0.4 : 0.05;
      return line(convexHull(points), { color, closed: true, width: 1, opacity: 0.6, fill });
    });
  },
};
