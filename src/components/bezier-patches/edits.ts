import { checkLimit, MAX_PATCHES } from '../../core/limits.js';
import { idsOf, pointAt, type Edge } from '../../core/surface/edges.js';
import { addPatch } from '../../core/surface/grow.js';
import { movePoint } from '../../core/surface/move.js';
import { checkNets } from '../../core/surface/net.js';
import { modelOf, type Model } from '../../core/surface/seams.js';
import { smoothSeams } from '../../core/surface/smooth.js';
import type { Net, Point } from '../../core/types.js';
import { add, distance } from '../../core/vector.js';
import type { PatchesScene } from './model.js';
import { fourPatches } from './presets.js';

const models = new WeakMap<Net[], Model>();
/** What an edit started from, whose unchanged seams need no second measuring. */
const origins = new WeakMap<Net[], Model>();

/** The seams and shared points of a scene. */
export function jointsOf({ patches }: PatchesScene): Model {
  if (!models.has(patches)) models.set(patches, modelOf(patches, origins.get(patches)));
  origins.delete(patches);
  return models.get(patches)!;
}

function edited(scene: PatchesScene, change: (model: Model) => Net[]): PatchesScene {
  const model = jointsOf(scene);
  const patches = change(model);
  // Points that follow one near the largest number can overflow.
  checkNets(patches.filter((net, i) => net !== scene.patches[i]));
  origins.set(patches, model);
  return { ...scene, patches };
}

export const moved = (scene: PatchesScene, id: number, to: Point): PatchesScene =>
  edited(scene, (model) => movePoint(model, id, to, scene.join));

export const smoothed = (scene: PatchesScene): PatchesScene => edited(scene, smoothSeams);

/** Adds a patch at a free edge, or with none the first patch. A selection passes to the new one. */
export function withPatchAdded(scene: PatchesScene, edge?: Edge): PatchesScene {
  const { length } = scene.patches;
  checkLimit(length + 1, MAX_PATCHES, 'patches');
  return {
    ...edited(scene, (model) => (edge ? addPatch(model, edge) : [fourPatches()[0]])),
    selectedPatch: scene.selectedPatch === null ? null : length,
  };
}

export const withoutPatch = (scene: PatchesScene, patch: number): PatchesScene => ({
  ...scene,
  patches: scene.patches.filter((_, index) => index !== patch),
  selectedPatch: null,
});

/** The other points that move when this one does, found by trying a small step. */
export function followersOf(scene: PatchesScene, id: number): number[] {
  const model = jointsOf(scene);
  const { nets, weld, tolerance } = model;
  const to = add(pointAt(nets, id), [7 * tolerance, 11 * tolerance, 13 * tolerance]);
  const after = movePoint(model, id, to, scene.join);
  const ids = after
    .flatMap((net, patch) => (net === nets[patch] ? [] : idsOf(nets, patch)))
    .filter((each) => distance(pointAt(after, each), pointAt(nets, each)) > tolerance / 100);
  return [...new Set(ids.map(weld))].filter((each) => each !== weld(id));
}
