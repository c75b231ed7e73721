import { idsOf, placeOf, pointAt, pointId, stripOf, type Edge } from '../../core/surface/edges.js';
import type { Words } from '../../strings/words.js';
import type { Handle } from '../shared/handles.js';
import { jointsOf, moved, withPatchAdded } from './edits.js';
import { nettedPatches } from './layers.js';
import { offers, selectionOf, type PatchesScene } from './model.js';

/** The free edges of the selected patch, or with none selected, all of them. */
export const growingEdges = (scene: PatchesScene): Edge[] =>
  jointsOf(scene).freeEdges.filter(({ patch }) => (selectionOf(scene) ?? patch) === patch);

/** One handle for each point of the nets on show. Those that patches share are solid. */
export function patchHandles(
  scene: PatchesScene,
  { say }: Words,
  width: number,
): Handle<PatchesScene>[] {
  const { nets, seams, weld } = jointsOf(scene);
  const patches = nettedPatches(scene);
  const pointsOn = (edges: Edge[]): Map<number, Edge> =>
    new Map(
      edges
        .filter(({ patch }) => patches.includes(patch))
        .flatMap((edge) => stripOf(nets, edge).map((id): [number, Edge] => [weld(id), edge])),
    );
  const shared = pointsOn(seams.flatMap(({ edges }) => edges));
  const free = pointsOn(offers(scene, 'add') ? growingEdges(scene) : []);
  const crowded = patches.length > 12 || (patches.length > 1 && width < 420);
  const handles = new Map<number, Handle<PatchesScene>>();
  for (const id of patches.flatMap((patch) => idsOf(nets, patch))) {
    if (handles.has(weld(id))) continue;
    const edge = free.get(weld(id));
    handles.set(weld(id), {
      id: `${id}`,
      at: pointAt(nets, id),
      color: 'ink',
      radius: crowded ? 3.5 : 5,
      hollow: !shared.has(weld(id)),
      name: () => say('patchPoint', ...placeOf(id).map((index) => index + 1)),
      move: (to) => moved(scene, id, to),
      add: edge && (() => [withPatchAdded(scene, edge), `${pointId(nets.length, 1, 1)}`]),
    });
  }
  return [...handles.values()];
}
