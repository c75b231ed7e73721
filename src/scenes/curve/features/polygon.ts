import { lerp } from '../../../core/vector.js';
import { line, lines } from '../../../render/plane/marks.js';
import type { CurveFeature } from '../scene.js';

export const polygon: CurveFeature = {
  name: 'polygon',
  marks({ points, origin, cut }) {
    // Just after an elevation, each old corner is shown being cut off by the new edge across it.
    const isCutting = cut < 1 && origin?.points.length === points.length - 1;
    const corners = isCutting ? origin.points.slice(1, -1) : [];
    const cuts = corners.map((corner, i) => [
      corner,
      ...[1, 2].map((side) => lerp(corner, points[i + side], cut)),
    ]);
    return [
      isCutting &&
        lines(cuts, { color: 4, width: 2, fill: 0.4, closed: true, opacity: 1 - cut ** 8 }),
      line(
        isCutting ? [points[0], ...cuts.flatMap((ends) => ends.slice(1)), points.at(-1)!] : points,
        points.length > 30
          ? { color: 'muted', width: 1, opacity: 0.6 }
          : { color: 'muted', dash: [6, 6], solid: true },
      ),
    ];
  },
};
