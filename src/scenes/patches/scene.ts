import type { Join } from '../../core/surface/move.js';
import { modelOf, type Model } from '../../core/surface/seams.js';
import type { Net } from '../../core/types.js';
import type { Feature, Figure } from '../feature.js';
import { remembered } from '../remembered.js';
import type { SpaceScene, SpaceView } from '../space/scene.js';

export interface PatchesScene extends SpaceScene {
  patches: Net[];
  join: Join;
  explode: number;
  /** An index past the last patch counts as none, since undo can take a patch away. */
  selectedPatch: number | null;
  /** Left by an edit, which measures only the seams that it changed. */
  joints: Model | null;
}

export type PatchesFeature = Feature<PatchesScene, SpaceView>;
export type PatchesFigure = Figure<PatchesScene, SpaceView>;

export const JOINS = ['c1', 'g1', 'c0'] as const;

const measured = remembered((patches: Net[]) => modelOf(patches));

/** The seams and shared points of a scene. */
export const jointsOf = ({ patches, joints }: PatchesScene): Model =>
  joints?.nets === patches ? joints : measured(patches);

export const selectionOf = ({ patches, selectedPatch }: PatchesScene): number | undefined =>
  selectedPatch !== null && selectedPatch < patches.length ? selectedPatch : undefined;

/** The free edges of the selected patch, or with none selected, all of them. */
export const growingEdges = (scene: PatchesScene): Model['freeEdges'] =>
  jointsOf(scene).freeEdges.filter(({ patch }) => (selectionOf(scene) ?? patch) === patch);

/** "c1" or "C1" as it is printed: C¹. */
export const symbolOf = ([letter, order]: string): string => letter.toUpperCase() + '⁰¹'[+order];
