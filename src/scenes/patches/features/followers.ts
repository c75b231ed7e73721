// Rings round the points that must follow the one that is held, hovered or focused.
import { idsOf, placeOf, pointAt } from '../../../core/surface/edges.js';
import { movePoint, type Join } from '../../../core/surface/move.js';
import type { Model } from '../../../core/surface/seams.js';
import { add, distance } from '../../../core/vector.js';
import { dot } from '../../../render/plane/marks.js';
import { remembered } from '../../remembered.js';
import { jointsOf, type PatchesFeature, type PatchesFigure } from '../scene.js';
import { shownNets } from './explode.js';
import { nettedPatches } from './net.js';
import { seamSummary, tellsSeams } from './seams.js';

/** They are found by trying a small step. */
const followersOf = remembered((joints: Model, id: number, join: Join): number[] => {
  const { nets, weld, tolerance } = joints;
  const to = add(pointAt(nets, id), [7 * tolerance, 11 * tolerance, 13 * tolerance]);
  const after = movePoint(joints, id, to, join);
  const ids = after
    .flatMap((net, patch) => (net === nets[patch] ? [] : idsOf(nets, patch)))
    .filter((each) => distance(pointAt(after, each), pointAt(nets, each)) > tolerance / 100);
  return [...new Set(ids.map(weld))].filter((each) => each !== weld(id));
});

function following(figure: PatchesFigure): number[] {
  const { dragged, hovered, focused } = figure;
  const scene = figure.editing ? figure.earlier! : figure.scene;
  // Before a drag shows it anyway, what would follow tells how smooth a seam is.
  const id = (dragged ?? (tellsSeams(scene) ? (hovered ?? focused) : undefined))?.point;
  if (scene.readonly || id === undefined) return [];
  const [patch] = placeOf(id);
  const isShown = nettedPatches(scene).includes(patch) && idsOf(scene.patches, patch).includes(id);
  return isShown ? followersOf(jointsOf(scene), id, scene.join) : [];
}

export const followers: PatchesFeature = {
  marks: (figure) =>
    following(figure).map((id) =>
      dot(pointAt(shownNets(figure), id), { color: 'accent', radius: 9.5, hollow: true }),
    ),
  remarks(figure) {
    if (!figure.focused || !tellsSeams(figure)) return [];
    const { length } = following(figure);
    return [length && figure.words.say('followers', length), seamSummary(figure)];
  },
};
