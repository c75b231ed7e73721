// The point of the curve that is nearest to a probe.
import { boxOf } from '../../../core/box.js';
import { nearestPoint, type Nearest } from '../../../core/curve/nearest.js';
import type { Point } from '../../../core/types.js';
import { lerp } from '../../../core/vector.js';
import { dot, label, line } from '../../../render/plane/marks.js';
import { circleAround } from '../circle.js';
import { measured } from '../geometry.js';
import type { CurveFeature, CurveScene } from '../scene.js';

const COLOR = 4;

const probeOf = ({ probe, points }: CurveScene): Point => probe ?? lerp(...boxOf(points), 0.35);

const search = measured((points, weights, ...probe: Point) => nearestPoint(points, probe, weights));

const footOf = (scene: CurveScene): Nearest => search(scene, ...probeOf(scene));

export const nearest: CurveFeature = {
  name: 'nearest',
  content: ({ scene }) => [probeOf(scene)],
  marks({ scene, words }) {
    const probe = probeOf(scene);
    const { point, distance } = footOf(scene);
    // The largest circle round the probe that the curve does not enter.
    const circle = circleAround(probe, distance);
    return [
      line(circle, { color: COLOR, width: 1, fill: 0.08 }),
      line([probe, point], { color: COLOR, width: 2, solid: true }),
      dot(point, { color: COLOR, radius: 4.5 }),
      label(lerp(probe, point, 0.5), words.number(distance), { size: 13 }),
    ];
  },
  handles: ({ scene, words }) => [
    {
      id: 'probe',
      at: probeOf(scene),
      color: COLOR,
      shape: 'diamond',
      radius: 7,
      setting: true,
      name: () => words.say('probe'),
      move: (probe) => ({ probe }),
    },
  ],
  reading({ scene, words }) {
    const { t, distance } = footOf(scene);
    return [words.say('away', words.decimal(distance)), `t = ${words.decimal(t, 3)}`];
  },
};
