import { extentOf } from '../../core/box.js';
import { addScaled } from '../../core/vector.js';
import { movePoint } from './edits.js';
import { changedSpans } from './measure.js';
import { shownKinds, type SplineScene } from './scene.js';

/** Decides what the influence layer compares the scene with. */
export class Comparison {
  /** The scene from before the edit that is being shown. */
  ghost?: SplineScene;
  /** The ghost, or else the scene with the selected point moved: what differs from it is lit. */
  other?: SplineScene;
  /** The scene as it was when the handle with this id was picked or a drag began. */
  #start?: [SplineScene, string | undefined];

  forget(): void {
    this.#start = undefined;
  }

  /** `before` is the scene from before an edit that is under way; `id` is the selected handle's. */
  update(scene: SplineScene, before?: SplineScene, id?: string): void {
    const start = this.#start;
    const lasts =
      id &&
      id === start?.[1] &&
      start[0].points.length === scene.points.length &&
      start[0].closed === scene.closed;
    const [old] = (this.#start = before ? [before, id] : lasts ? start : [scene, id]);
    this.ghost = this.other = undefined;
    if (!scene.show.includes('influence')) return;
    const at = id && scene.points[+id];
    if (old !== scene && shownKinds(scene).some((name) => changedSpans(scene, old, name)[0])) {
      this.ghost = this.other = old;
    } else if (at) {
      // An odd direction, so that the point lands on no other.
      const nudged = addScaled(at, [1, Math.E], extentOf(scene.points) / 100 || 1);
      this.other = movePoint(scene, +id, nudged);
    }
  }
}
