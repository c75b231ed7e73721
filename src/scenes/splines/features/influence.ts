// How far a change reaches along each curve.
import { extentOf } from '../../../core/box.js';
import type { Span } from '../../../core/spline/span.js';
import { addScaled } from '../../../core/vector.js';
import { remembered } from '../../remembered.js';
import { movePoint } from '../edits.js';
import { KINDS } from '../kinds/table.js';
import { spansOf } from '../measure.js';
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

const isSame = (a: Span, b?: Span): boolean =>
  a.curve === b?.curve ||
  (a.curve.length === b?.curve.length &&
    a.curve.every(
      (point, i) =>
        point[0] === b.curve[i][0] &&
        point[1] === b.curve[i][1] &&
        a.weights?.[i] === b.weights?.[i],
    ));

/** The spans of one scene that another does not have in the same place. */
function changedSpans(scene: SplineScene, other: SplineScene, name: string): Span[] {
  const spans = spansOf(scene, name);
  const others = spansOf(other, name);
  const differs = (span: Span, i: number): boolean => !isSame(span, others[i]);
  return KINDS[name].global && spans.some(differs) ? spans : spans.filter(differs);
}

/** The scene from before the edit under way, or before the last edit if the focused handle made it. */
function ghostOf({ scene, earlier, editing, focused }: SplineOutline): SplineScene | undefined {
  if (!earlier || earlier.level !== scene.level) return;
  const moved = scene.points.findIndex((point, i) => point !== earlier.points[i]);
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
    const { scene, viewport } = figure;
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
        i && stroke(changed, viewport, { color: 'paper', width, solid: false }),
        stroke(changed, viewport, { color, width, opacity: inside ? 0.18 : 0.3, solid: false }),
      ];
    });
    // The old curve, where it differs. In a crowd, only the part that was near the selected point.
    const ghosts = kinds.map(({ name, color }) => {
      const changed = other === figure.earlier ? changedSpans(other, scene, name) : [];
      const isEverywhere = scene.points[CROWD] && changed[CROWD];
      const near = isEverywhere ? nearIndices(figure).flatMap((i) => changed[i] ?? []) : changed;
      return stroke(near, viewport, { color, width: 1.5, dash: [3, 5], solid: false });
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
