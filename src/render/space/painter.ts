import { maxDensity } from '../../core/surface/tessellate.js';
import type { Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import type { Palette } from '../plane/marks.js';
import type { Camera } from './camera.js';
import { paintGround } from './ground.js';
import { overlaysOf, surfacesOf, type SpaceMark, type SurfaceMark } from './marks.js';
import { rasterise } from './raster.js';
import { overlayCache, surfaceCache } from './shapes.js';
import { borrowGpu, releaseGpu } from './shared-context.js';
import { surfacesBefore } from './sight.js';

/** Every WebGL in use can draw a picture this many device pixels across. */
const LARGEST_SIDE = 4096;

/** Cells in all the meshes together: for the fallback, for `patchesBefore`, and for the shadow. */
const [RASTER_CELLS, SIGHT_CELLS, SHADOW_CELLS] = [40_000, 4000, 400];

const within = (cells: number, patches: SurfaceMark[], density: number): number =>
  clamp(Math.floor(Math.sqrt(cells / patches.length)), 1, density);

/** Turns one figure's marks into pixels, and keeps their geometry from one picture to the next. */
export class SpacePainter {
  readonly #redraw: () => void;
  readonly #patches = surfaceCache();
  readonly #rastered = surfaceCache(8 * RASTER_CELLS);
  readonly #shadows = surfaceCache(2 * SHADOW_CELLS);
  readonly #blockers = surfaceCache(2 * SIGHT_CELLS);
  readonly #overlays = overlayCache();

  /** `redraw` is called when a lost WebGL context has come back. */
  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** Paints in the camera's area, with `density` cells a patch side, or as many as the limit allows. */
  paint(
    context: CanvasRenderingContext2D,
    marks: SpaceMark[],
    camera: Camera,
    density: number,
    palette: Palette,
  ): void {
    const { area, frame } = camera;
    const ratio = Math.min(context.getTransform().a, LARGEST_SIDE / Math.max(area[2], area[3]));
    const [width, height] = [area[2], area[3]].map((side) => Math.round(side * ratio));
    if (!(width > 0 && height > 0)) return;
    const patches = surfacesOf(marks);
    const ground = marks.find((mark) => mark.kind === 'ground');
    if (ground) {
      const shadows = this.#shadows(patches, frame, within(SHADOW_CELLS, patches, density));
      paintGround(
        context,
        camera,
        palette(ground.color),
        shadows.map(([, shape]) => shape),
      );
    }

    const borrowed = borrowGpu(this, this.#redraw, width, height);
    const cells = borrowed
      ? Math.min(density, maxDensity(patches.length))
      : within(RASTER_CELLS, patches, density);
    const shaped = (borrowed ? this.#patches : this.#rastered)(patches, frame, cells);
    const overlays = this.#overlays(overlaysOf(marks), frame, cells);
    if (borrowed) {
      const [gpu, canvas] = borrowed;
      gpu.draw(this, shaped, overlays, camera, palette, width, height);
      context.drawImage(canvas, 0, canvas.height - height, width, height, ...area);
    } else context.drawImage(rasterise(shaped, overlays, camera, palette), ...area);
  }

  /**
   * For each `[x, y, depth]` of `camera.project`, the nearest surface that is between it and the eye,
   * by its index among the surface marks, or −1.
   */
  patchesBefore(places: Point[], marks: SpaceMark[], camera: Camera, density: number): number[] {
    const patches = surfacesOf(marks);
    const cells = within(SIGHT_CELLS, patches, Math.min(density, 16));
    const shapes = this.#blockers(patches, camera.frame, cells).map(([, shape]) => shape);
    return surfacesBefore(places, shapes, camera);
  }

  /** Frees this figure's WebGL buffers. A later `paint` makes them again. */
  release(): void {
    releaseGpu(this);
  }
}
