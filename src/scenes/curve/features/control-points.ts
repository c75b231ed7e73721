import { add, lerp } from '../../../core/vector.js';
import { pointName } from '../../features/names.js';
import { pickPoint } from '../../handles.js';
import { countIsFree } from '../../model.js';
import { inserted, removed } from '../edits.js';
import { hasOthers } from '../further-fields.js';
import { MOST_COLORED } from '../levels.js';
import type { CurveFeature } from '../scene.js';
import { weightField } from './weights.js';

export const controlPoints: CurveFeature = {
  content: ({ points }) => points,
  added: ({ scene, points }, at) => inserted(scene, points.length, at),
  handles({ scene, points, show, viewport }, act) {
    const inner = points.length > 60 ? { radius: 3.5 } : { hollow: true };
    // Beside other curves, a colour tells which curve a point belongs to.
    const plain = points.length > MOST_COLORED ? 'muted' : hasOthers(scene) && 'accent';
    return points.map((at, i) => ({
      ...pickPoint(i),
      at,
      color: (!show.includes('basis') && plain) || i,
      ...(i % (points.length - 1) ? inner : {}),
      name: () => pointName(scene, i),
      tools: () => [weightField(scene, act, i)],
      move: (to) => ({ points: points.with(i, to) }),
      remove: () => removed(scene, i),
      add: () =>
        inserted(
          scene,
          i + 1,
          points[i + 1] ? lerp(at, points[i + 1], 0.5) : add(at, [40 * viewport.pixel, 0]),
        ),
    }));
  },
  tools: {
    clear: ({ scene, points, locked, words }, act) =>
      countIsFree(scene) &&
      !locked?.length && {
        kind: 'button',
        label: words.say('clear'),
        run:
          points.length > 0 &&
          ((): void => {
            act.edit(() => ({ points: [], weights: null }), { say: words.say('hint') });
            act.select();
          }),
        spare: true,
      },
  },
};
