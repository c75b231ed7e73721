import { checkPoints } from '../../core/check.js';
import { fail, quote } from '../../core/error.js';
import { checkLimit, MAX_PATCHES } from '../../core/limits.js';
import { pointId, type Edge } from '../../core/surface/edges.js';
import { addPatch } from '../../core/surface/grow.js';
import { movePoint } from '../../core/surface/move.js';
import { checkNets } from '../../core/surface/net.js';
import { modelOf, type Model } from '../../core/surface/seams.js';
import { smoothSeams } from '../../core/surface/smooth.js';
import type { Net, Point } from '../../core/types.js';
import { fourPatches } from './presets.js';
import { jointsOf, type PatchesScene } from './scene.js';

type Changes = Partial<PatchesScene>;

function edited(scene: PatchesScene, change: (joints: Model) => Net[]): Changes {
  const joints = jointsOf(scene);
  const patches = change(joints);
  // Points that follow one near the largest number can overflow.
  checkNets(patches.filter((net, i) => net !== scene.patches[i]));
  return { patches, joints: modelOf(patches, joints) };
}

export const moved = (scene: PatchesScene, id: number, to: Point): Changes =>
  edited(scene, (joints) => movePoint(joints, id, to, scene.join));

/** `moved`, for a patch, row and column and a point that may be wrong. */
export function movedAt(scene: PatchesScene, place: number[], to: Point): Changes {
  const [patch, row, column] = place;
  if (!place.every(Number.isInteger) || !scene.patches[patch]?.[row]?.[column]) {
    fail(`There is no point at patch, row and column ${quote(place)}. They count from 0.`);
  }
  checkPoints([to]);
  if (to.length < 3) fail('A point of a patch needs x, y and z.');
  return moved(scene, pointId(patch, row, column), to);
}

export const smoothed = (scene: PatchesScene): Changes => edited(scene, smoothSeams);

/** Adds a patch at a free edge, or with none the first patch. A selection passes to the new one. */
export function withPatchAdded(scene: PatchesScene, edge?: Edge): Changes {
  const { length } = scene.patches;
  checkLimit(length + 1, MAX_PATCHES, 'patches');
  return {
    ...edited(scene, (joints) => (edge ? addPatch(joints, edge) : [fourPatches()[0]])),
    selectedPatch: scene.selectedPatch === null ? null : length,
  };
}

export const withoutPatch = ({ patches }: PatchesScene, patch: number): Changes => ({
  patches: patches.toSpliced(patch, 1),
  selectedPatch: null,
});
