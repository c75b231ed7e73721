// The same polynomial before t = 0 and after t = 1.
import { pointAt } from '../../../core/curve/bernstein.js';
import { lift, project } from '../../../core/curve/rational.js';
import { dot, label, line } from '../../../render/plane/marks.js';
import { contains } from '../../../render/plane/viewport.js';
import { distance } from '../../../core/vector.js';
import { stepped } from '../../steps.js';
import type { CurveFeature } from '../scene.js';

/** How far t runs beyond each end, in so many steps, of which every so many is marked. */
const [REACH, STEPS, MARKED] = [2, 400, 20];

export const beyond: CurveFeature = {
  name: 'beyond',
  marks({ points, weights, viewport: { box, pixel }, words }) {
    const lifted = lift(points, weights ?? undefined);
    return [0, 1].flatMap((end) => {
      const run = stepped(STEPS, (share) => {
        const t = end + (end ? REACH : -REACH) * share;
        const point = pointAt(lifted, t);
        return { t, at: project(point), weight: point[2] };
      });
      // It stops where a rational curve goes through infinity, or any is far out of sight.
      const lost = run.findIndex(
        ({ at, weight }) => !(weight > 0 && contains(box, at, -1e5 * pixel)),
      );
      const seen = lost < 0 ? run : run.slice(0, lost);
      let last = run[0].at;
      const marked = seen.filter(
        ({ at }, i) =>
          i % MARKED === 0 && distance(at, last) > 45 * pixel && contains(box, (last = at)),
      );
      return [
        line(
          seen.map(({ at }) => at),
          { color: 'accent', width: 2, dash: [2, 6], solid: true },
        ),
        ...marked.flatMap(({ t, at }) => [
          dot(at, { color: 'accent', radius: 3 }),
          label(at, `t = ${words.decimal(t, 1)}`, { color: 'muted' }),
        ]),
      ];
    });
  },
};
