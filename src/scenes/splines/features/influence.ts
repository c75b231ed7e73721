// How far a change reaches along each curve.
import { extentOf } from '../../../core/box.js';
import type { Span } from '../../../core/spline/span.js';
import { addScaled } from '../../../core/vector.js';
import { same } from '../../model.js';
import { remembered } from '../../remembered.js';
import { movePoint } from '../edits.js';
import { KINDS } from '../kinds/table.js';
import { differingSpans, spansOf } from '../measure.js';
import {
  CROWD,
  fineness,
  nearIndices,
  shapeOf,
  shownKinds,
  type SplineFeature,
  type SplineOutline,
  type SplineScene,
} from '../scene.js';
import { drawnKinds, stroke } from '../strokes.js';

/** The spans of one scene that a change from another has reached. */
function changedSpans(scene: SplineScene, other: SplineScene, name: string): Span[] {
  const differing = differingSpans(scene, other, name);
  return KINDS[name].global && differing[0] ? spansOf(scene, name) : differing;
}

/** The scene from before the edit under way, or before the last edit if the focused handle made it. */
function ghostOf({ scene, earlier, editing, focused }: SplineOutline): SplineScene | undefined {
  if (!earlier || earlier.level !== scene.level) return;
  const moved = scene.points.findIndex((point, i) => !same(point, earlier.points[i]));
  const isOwn =
    focused?.owner !== undefined &&
    moved === (focused.point ?? -1) &&
    earlier.points.length === scene.points.length &&
    earlier.closed === scene.closed;
  const differs = (name: string): boolean => changedSpans(scene, earlier, name).length > 0;
  return (editing || isOwn) && shownKinds(scene).some(differs) ? earlier : undefined;
}

const nudged = remembered(
  (scene: SplineScene, index: number) =>
    // An odd direction, so that the point lands on no other.
    movePoint(
      scene,
      index,
      addScaled(scene.points[index], [1, Math.E], extentOf(scene.points) / 100 || 1),
    ),
  (scene, index) => [...shapeOf(scene), index, scene.kinds, scene.join, scene.joins],
);

/** The ghost, or else the scene with the focused point moved: what differs from it is lit. */
export function comparedWith(figure: SplineOutline): SplineScene | undefined {
  const { scene, show, points, focused } = figure;
  if (!show.includes('influence') || !points[1]) return;
  return ghostOf(figure) ?? (points[focused?.point ?? -1] && nudged(scene, focused!.point!));
}

export const influence: SplineFeature = {
  name: 'influence',
  applies: ({ points }) => points.length > 1,

  marks(figure) {
    const { scene } = figure;
    const other = comparedWith(figure);
    if (!other) return [];
    const kinds = drawnKinds(scene);
    // Each kind's band lies inside those before it, on fresh paper, so that their colours do not mix.
    const bands = kinds.flatMap(({ name, color }, i) => {
      const inside = kinds.length - 1 - i;
      const changed = changedSpans(scene, other, name);
      const width =
        (17 + (inside * 24) / (kinds.length + 1)) * (changed[CROWD] ? fineness(scene) : 1);
      return [
        i && stroke(changed, figure, { color: 'paper', width, solid: false }),
        stroke(changed, figure, { color, width, opacity: inside ? 0.18 : 0.3, solid: false }),
      ];
    });
    // The old curve, where it differs. In a crowd, only the part that was near the selected point.
    const ghosts = kinds.map(({ name, color }) => {
      const changed = other === figure.earlier ? changedSpans(other, scene, name) : [];
      const isEverywhere = scene.points[CROWD] && changed[CROWD];
      const near = isEverywhere ? nearIndices(figure).flatMap((i) => changed[i] ?? []) : changed;
      return stroke(near, figure, { color, width: 1.5, dash: [3, 5], solid: false });
    });
    return [...bands, ...ghosts];
  },

  reading(figure) {
    const { scene, words } = figure;
    const other = comparedWith(figure);
    if (!other) return [];
    const reach = (name: string): string =>
      words.say(
        'reach',
        words.name(name),
        changedSpans(scene, other, name).length,
        spansOf(scene, name).length,
      );
    return [words.say('affected'), ...shownKinds(scene).map(reach)];
  },
};
