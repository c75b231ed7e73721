// The control nets, and a handle for each of their points.
import { idsOf, placeOf, pointAt, stripOf } from '../../../core/surface/edges.js';
import type { Handle, Picked } from '../../handles.js';
import { netPaths, strokes } from '../../space/strokes.js';
import { moved } from '../edits.js';
import { jointsOf, selectionOf, type PatchesFeature, type PatchesScene } from '../scene.js';

/** Past this many patches, nets would bury the surface, so only a selected patch shows its own. */
const MOST_NETS = 64;

/** Once exploded, only a selected patch is where its coordinates say. */
const canShowAll = ({ patches, explode }: PatchesScene): boolean =>
  !explode && patches.length <= MOST_NETS;

/** The patches whose nets show. */
export function nettedPatches(scene: PatchesScene): number[] {
  const selection = selectionOf(scene);
  if (selection !== undefined) return [selection];
  return scene.show.includes('net') && canShowAll(scene) ? [...scene.patches.keys()] : [];
}

export const pickId = (point: number): Picked => ({ id: `${point}`, point });

/** A selected patch shows its net even while this is off. */
export const netLayer: PatchesFeature = { name: 'net', applies: canShowAll };

export const net: PatchesFeature = {
  solids(figure) {
    const paths = nettedPatches(figure).flatMap((patch) => netPaths(figure.patches[patch]));
    return [strokes(paths, 'ink', 1, { opacity: 0.5 })];
  },

  /** Points that patches share have one handle, which is solid. */
  handles({ scene, words, viewport, hovered, focused }) {
    const { nets, seams, weld } = jointsOf(scene);
    const patches = nettedPatches(scene);
    const shared = new Set(
      seams
        .flatMap(({ edges }) => edges.filter(({ patch }) => patches.includes(patch)))
        .flatMap((edge) => stripOf(nets, edge).map(weld)),
    );
    const isCrowded = patches.length > 12 || (patches.length > 1 && viewport.area[2] < 420);
    const handles = new Map<number, Handle<PatchesScene>>();
    for (const id of patches.flatMap((patch) => idsOf(nets, patch))) {
      if (handles.has(weld(id))) continue;
      const isLit = id === hovered?.point || id === focused?.point;
      handles.set(weld(id), {
        ...pickId(id),
        at: pointAt(nets, id),
        color: isLit ? 'accent' : 'ink',
        radius: isCrowded ? 3.5 : 5,
        hollow: !isLit && !shared.has(weld(id)),
        name: () => words.say('patchPoint', ...placeOf(id).map((index) => index + 1)),
        move: (to) => moved(scene, id, to),
      });
    }
    return [...handles.values()];
  },
};
