// The comb, the osculating circle, and the inflections and cusps.
import { cusps, inflections } from '../../../core/curve/curvature.js';
import { addScaled, normalize, perpendicular } from '../../../core/vector.js';
import { dot, label, line, type Mark } from '../../../render/plane/marks.js';
import { combMarks, reachOf, type Bending } from '../../features/comb.js';
import { stepped } from '../../steps.js';
import { bendingAt, measured, pointOf } from '../geometry.js';
import type { CurveFeature } from '../scene.js';

export const turningPoints = measured((points, weights) => [
  ...inflections(points, weights).map((t) => ({ kind: 'inflection', t }) as const),
  ...cusps(points, weights).map((t) => ({ kind: 'cusp', t }) as const),
]);

function osculating({ at, velocity, bend }: Bending, reach: number): Mark[] {
  if (!bend || Math.abs(bend * reach) < 1e-6) return [];
  const forward = normalize(velocity);
  const inward = perpendicular(forward);
  const centre = addScaled(at, inward, 1 / bend);
  // Of a very large circle, only the arc that can be on the stage.
  const sweep = Math.min(Math.PI, Math.abs(bend) * reach * 20);
  const arc = stepped(128, (share) => {
    const angle = sweep * (2 * share - 1);
    return addScaled(
      addScaled(centre, inward, -Math.cos(angle) / bend),
      forward,
      Math.sin(angle) / bend,
    );
  });
  return [
    line(arc, { color: 4 }),
    line([at, centre], { color: 4, dash: [2, 4] }),
    dot(centre, { color: 4, radius: 3 }),
  ];
}

export const curvature: CurveFeature = {
  name: 'curvature',
  applies: ({ points }) => points.length > 2,
  usesT: true,
  marks({ scene, points, weights, t, viewport, words }) {
    const turns = turningPoints(scene);
    return [
      ...combMarks([{ curve: points, weights: weights ?? undefined }], viewport, 3),
      ...osculating(bendingAt(scene, t), reachOf(viewport)),
      ...turns.flatMap(({ kind, t }) => {
        const at = pointOf(scene, t);
        const color = kind === 'cusp' ? 'warn' : 'ink';
        return [
          dot(at, { color, radius: 7, shape: 'diamond', hollow: true, solid: true }),
          turns.length < 5 && label(at, words.say(kind), { size: 13 }),
        ];
      }),
    ];
  },
  reading({ scene, t, words }) {
    const { bend } = bendingAt(scene, t);
    return [bend === undefined ? words.say('undefinedHere') : `κ = ${words.number(bend)}`];
  },
};
