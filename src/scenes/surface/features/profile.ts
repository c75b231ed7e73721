// The plane curve that is revolved or swept, edited in a panel beside the surface.
import { boxOf, extentOf, type Box } from '../../../core/box.js';
import type { Point } from '../../../core/types.js';
import { addScaled, clamp, lerp } from '../../../core/vector.js';
import { label, line, lines, subscripted, type Mark } from '../../../render/plane/marks.js';
import type { Viewport } from '../../../render/plane/viewport.js';
import type { Picked } from '../../handles.js';
import { changed } from '../edits.js';
import { readProfile } from '../read.js';
import {
  hasProfile,
  isRevolved,
  V_COLOR,
  type SurfaceFeature,
  type SurfaceScene,
} from '../scene.js';
import { profileOf, shapeFrom } from '../shape.js';
import { weightField } from './weights.js';

const nameOf = (index: number): string => subscripted('C', index);
const pick = (index: number): Picked => ({ id: nameOf(index) });
const axesOf = (scene: SurfaceScene): string[] => (isRevolved(scene) ? ['r', 'z'] : ['x', 'y']);

/** The profile and its axis, with room to pull it outward. */
function boxAround({ profile }: SurfaceScene, isTurned: boolean): Box {
  const points = [...profile, [0, isTurned ? profile[0][1] : 0]];
  const [low, high] = boxOf(points);
  const room = 0.04 * extentOf(points);
  return [addScaled(low, [1, 1], -room), addScaled(high, [1, 1], room)];
}

function profileMarks(
  scene: SurfaceScene,
  { box: [low, high] }: Viewport,
  [from, to]: Box,
): Mark[] {
  const { points, degree, knots, closed, weights } = profileOf(scene);
  const net = [points.map((point) => [...point, 0])];
  const curve = shapeFrom({
    net,
    degree: [degree, 0],
    knotsU: knots,
    closed: [!!closed],
    weights: weights && [weights],
  });
  const [across, upward] = axesOf(scene);
  const level = clamp(0, from[1], to[1]);
  const ends = [
    [Math.min(to[0], high[0]), level],
    [0, to[1]],
  ];
  const starts = [
    [Math.max(from[0], low[0]), level],
    [0, from[1]],
  ];
  const middle = lerp(from, to, 0.5);
  return [
    lines(
      ends.map((end, i) => [starts[i], end]),
      { color: 'muted', width: 1, opacity: 0.6 },
    ),
    label(ends[0], across, { color: 'muted', math: true, offset: [10, 0] }),
    label(ends[1], upward, { color: 'muted', math: true, offset: [-10, 0] }),
    line(points, { color: 'muted', width: 1.25, closed, solid: true }),
    line(curve.trace(0), { color: V_COLOR, width: 3.5, solid: true }),
    ...(scene.show.includes('labels')
      ? points.map((at, i) => label(at, nameOf(i), { math: true, size: 15, awayFrom: middle }))
      : []),
  ];
}

/** With `count` points taken out at `index`, and `added` put in. A list of knots no longer fits. */
function spliced(
  scene: SurfaceScene,
  index: number,
  count: number,
  ...added: Point[]
): SurfaceScene {
  const { profile, weights, knotsV } = scene;
  return changed(scene, {
    profile: readProfile(profile.toSpliced(index, count, ...added)),
    weights: weights && weights.toSpliced(index, count, ...added.map(() => 1)),
    knotsV: Array.isArray(knotsV) ? 'clamped' : knotsV,
  });
}

export const profile: SurfaceFeature = {
  applies: hasProfile,
  panel({ scene, earlier, editing, words }) {
    // The panel holds still under the hand.
    const box = boxAround(editing && hasProfile(earlier!) ? earlier! : scene, isRevolved(scene));
    return {
      name: 'profile',
      title: words.say('profile'),
      box,
      height: 220,
      margin: [24, 36, 24, 16],
      marks: (view) => profileMarks(scene, view, box),
    };
  },
  handles: ({ scene, profile, closedV }, act) =>
    profile.map((at, i) => ({
      ...pick(i),
      at,
      panel: 'profile',
      axes: axesOf(scene),
      color: V_COLOR,
      radius: 7,
      hollow: closedV || scene.knotsV === 'uniform' || i % (profile.length - 1) > 0,
      name: () => nameOf(i),
      tools: () => [weightField(scene, act, [i])],
      move: (to) => ({ profile: profile.with(i, to) }),
      remove: profile.length > 2 ? () => spliced(scene, i, 1) : undefined,
      add() {
        const next = profile[i + 1] ?? (closedV ? profile[0] : lerp(profile[i - 1], at, 3));
        return { changes: spliced(scene, i + 1, 0, lerp(at, next, 0.5)), select: pick(i + 1) };
      },
    })),
};
