// Layers that build the point at t.
import { boxOf } from '../../../core/box.js';
import { bernstein } from '../../../core/curve/bernstein.js';
import { halvesOf } from '../../../core/curve/split.js';
import { addScaled, lerp, subtract } from '../../../core/vector.js';
import { arrow, dot, label, line, lines } from '../../../render/plane/marks.js';
import { contains } from '../../../render/plane/viewport.js';
import { derived, type Geometry } from '../derived.js';
import { transformed } from '../edits.js';
import { levelColor, levelsAt, stroke, type Layer } from '../figure.js';
import type { CurveScene } from '../model.js';

const casteljau: Layer = (figure) => {
  const levels = derived(figure, levelsAt, figure.t).slice(1, -1);
  const few = levels.length < 8;
  return levels.flatMap((level, i) => {
    const color = levelColor(i + 1);
    return [
      line(level, { color, width: few ? 2 : 1.2 }),
      ...(few ? level.map((at) => dot(at, { color, radius: levels.length < 4 ? 4.5 : 3 })) : []),
    ];
  });
};

/** A share of the way to each control point, laid head to tail. */
const weightedSum: Layer = ({ points, weights, t, viewport }) => {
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
};

export const construction: Layer = (figure) =>
  (figure.method === 'casteljau' ? casteljau : weightedSum)(figure);

/** The part of the curve before t (side 0) or after it (side 1). */
export const halfOf = (scene: CurveScene, side: number): Geometry =>
  transformed(scene, (curve) => halvesOf(curve, scene.t)[side]);

export const split: Layer = (figure) =>
  [0, 1].flatMap((side) => {
    const half = halfOf(figure, side);
    const color = 4 + side;
    return [
      line(half.points, { color }),
      stroke(half, figure.viewport, { color, width: 4.5, solid: false }),
      ...half.points.map((at) =>
        dot(at, {
          color,
          radius: half.points.length > 12 ? 1.5 : 4.5,
          shape: side ? 'diamond' : 'square',
        }),
      ),
    ];
  });
