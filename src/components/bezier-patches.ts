import type { Join } from '../core/surface/move.js';
import type { Seam } from '../core/surface/seams.js';
import type { Net, Point } from '../core/types.js';
import { movedAt, smoothed } from '../scenes/patches/edits.js';
import { meshOBJ } from '../scenes/patches/features/files.js';
import { patchesModel } from '../scenes/patches/model.js';
import { jointsOf, type PatchesScene } from '../scenes/patches/scene.js';
import { define } from './define.js';
import { SpaceElement } from './space-element.js';

/**
 * Bézier patches joined into one surface. Their seams are found, measured, and kept through edits.
 *
 * @tag bezier-patches
 * @attr {string} patches - The nets as JSON, each in rows of `[x, y, z]`, or in any patch format.
 * @attr {'c1' | 'g1' | 'c0'} join - The continuity that edits keep, where a seam has it. The default is `c1`. `free` means `c0`.
 * @attr {number} explode - How far the patches are drawn apart, from 0, the default, to 1.
 * @attr {number} selected-patch - The index, from 0, of the one patch whose net shows. None by default.
 * @attr {number} density - The cells along each side of a patch's mesh, from 1 to 256. The default is 24.
 */
export class BezierPatches extends SpaceElement<PatchesScene> {
  /** @internal */
  static override model = patchesModel;

  declare patches: Net[];
  declare join: Join;
  declare explode: number;
  declare selectedPatch: number | null;
  declare density: number;

  /** Every control point, patch by patch and row by row. It takes what a file may hold. */
  get points(): Point[] {
    return this.patches.flat(2);
  }

  set points(points: Point[] | Net[] | string) {
    this.give('points', points);
  }

  /** The seams, each with its measured continuity and its two edges. */
  get seams(): Seam[] {
    return structuredClone(jointsOf(this.store.scene).seams);
  }

  /** Moves a point as a drag would, with those that must follow it. Indices count from 0. */
  movePoint(patch: number, row: number, column: number, to: Point): void {
    this.figure.edit((scene) => movedAt(scene, [patch, row, column], to), { fromCode: true });
  }

  /** Makes every seam C1, or G1 where it ends at a corner of three, five or more patches. */
  smooth(): void {
    this.figure.edit(smoothed, { fromCode: true });
  }

  /** The surface as a triangle mesh at the current density, in Wavefront OBJ. */
  toOBJ(): string {
    return meshOBJ(this.store.scene);
  }
}

define('bezier-patches', BezierPatches);

declare global {
  interface HTMLElementTagNameMap {
    'bezier-patches': BezierPatches;
  }
}
