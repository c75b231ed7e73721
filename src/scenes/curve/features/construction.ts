// How the point at t is built: by de Casteljau's levels, or as a weighted sum.
import { boxOf } from '../../../core/box.js';
import { bernstein } from '../../../core/curve/bernstein.js';
import { addScaled, lerp, subtract } from '../../../core/vector.js';
import { arrow, dot, label, line, lines, type Mark } from '../../../render/plane/marks.js';
import { contains } from '../../../render/plane/viewport.js';
import { levelColor, levelsOf } from '../geometry.js';
import type { CurveFeature, CurveFigure } from '../scene.js';

function casteljau({ scene, t }: CurveFigure): Mark[] {
  const levels = levelsOf(scene, t).slice(1, -1);
  const few = levels.length < 8;
  return levels.flatMap((level, i) => {
    const color = levelColor(i + 1);
    return [
      line(level, { color, width: few ? 2 : 1.2 }),
      ...(few ? level.map((at) => dot(at, { color, radius: levels.length < 4 ? 4.5 : 3 })) : []),
    ];
  });
}

/** A share of the way to each control point, laid head to tail. */
function weightedSum({ points, weights, t, viewport }: CurveFigure): Mark[] {
  // The shares add up to 1, so any origin gives the same point.
  const origin = contains(viewport.box, [0, 0], 20 * viewport.pixel)
    ? [0, 0]
    : lerp(...boxOf(points), 0.5);
  const few = points.length < 12;
  let tail = origin;
  return [
    lines(few ? points.map((point) => [origin, point]) : [], {
      color: 'muted',
      width: 1,
      opacity: 0.35,
    }),
    ...bernstein(points.length - 1, t, weights ?? undefined).flatMap((share, color) => {
      const from = tail;
      tail = addScaled(tail, subtract(points[color], origin), share);
      return [
        line(few ? [origin, lerp(origin, points[color], share)] : [], {
          color,
          width: 5,
          opacity: 0.35,
        }),
        arrow(from, tail, { color, width: 2.5 }),
      ];
    }),
    dot(origin, { radius: 3 }),
    label(origin, 'O', { math: true, offset: [-12, 12] }),
  ];
}

export const construction: CurveFeature = {
  name: 'construction',
  usesT: true,
  marks: (figure) => (figure.method === 'casteljau' ? casteljau : weightedSum)(figure),
};
