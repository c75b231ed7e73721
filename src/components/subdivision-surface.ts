import type { PolygonMesh } from '../core/mesh/mesh.js';
import type { MeshScheme } from '../core/mesh/schemes.js';
import type { Point } from '../core/types.js';
import { toOBJ } from '../scenes/subdivision/features/files.js';
import { subdivisionModel } from '../scenes/subdivision/model.js';
import type { SubdivisionScene } from '../scenes/subdivision/scene.js';
import { define } from './define.js';
import { SpaceElement } from './space-element.js';

/**
 * A cage of polygons, and the surface that subdividing it tends to.
 *
 * @tag subdivision-surface
 * @attr {string} vertices - The cage's vertices, as JSON: `[[0, 0, 1], …]`. `points` and `src` take the whole cage, as OBJ.
 * @attr {string} faces - The vertices of each face, counted from 0, as JSON: `[[0, 1, 2], …]`. At most 20,000 faces.
 * @attr {string} sharp - The edges that stay creases, such as `"4-5 5-6"`. Default none.
 * @attr {'catmull-clark' | 'loop' | 'loop-warren'} scheme - The rules. Default `catmull-clark`.
 * @attr {number} level - The number of steps, from 0 to 10, as far as two million triangles allow. Default 2.
 */
export class SubdivisionSurface extends SpaceElement<SubdivisionScene> {
  /** @internal */
  static override model = subdivisionModel;

  declare vertices: Point[];
  declare faces: number[][];
  declare sharp: number[][];
  declare scheme: MeshScheme;
  declare level: number;

  /** The cage's vertices. It takes new ones, a whole mesh, or OBJ. */
  get points(): Point[] {
    return this.vertices;
  }

  set points(points: Point[] | PolygonMesh | string) {
    this.give('points', points);
  }

  /** The mesh at the current level, in Wavefront OBJ. */
  toOBJ(): string {
    return toOBJ(this.store.scene);
  }
}

define('subdivision-surface', SubdivisionSurface);

declare global {
  interface HTMLElementTagNameMap {
    'subdivision-surface': SubdivisionSurface;
  }
}
