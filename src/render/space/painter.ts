import { maxDensity } from '../../core/surface/tessellate.js';
import type { Point } from '../../core/types.js';
import { clamp, dot } from '../../core/vector.js';
import type { Palette } from '../plane/marks.js';
import type { Camera } from './camera.js';
import { paintGround } from './ground.js';
import { overlaysOf, surfacesOf, type SpaceMark, type SurfaceMark } from './marks.js';
import { Pace } from './pace.js';
import { rasterise } from './raster.js';
import { overlayCache, surfaceCache, type Shaped, type SurfaceShape } from './shapes.js';
import { borrowGpu, releaseGpu } from './shared-context.js';
import { surfacesBefore } from './sight.js';

/** Every WebGL in use can draw a picture this many device pixels across. */
const LARGEST_SIDE = 4096;
const DRAFT_SCALE = 0.5;

/** Cells in all the meshes together: for the fallback, for `patchesBefore`, and for the shadow. */
const [RASTER_CELLS, SIGHT_CELLS, SHADOW_CELLS] = [40_000, 4000, 400];

const within = (cells: number, patches: SurfaceMark[], density: number): number =>
  clamp(Math.floor(Math.sqrt(cells / patches.length)), 1, density);

/** In this order, little is shaded only to be covered. A vertex near the middle stands for each shape. */
function nearestFirst<Mark>(
  shaped: Shaped<Mark, SurfaceShape>,
  { axes }: Camera,
): Shaped<Mark, SurfaceShape> {
  const nearness = ([, { positions }]: [Mark, SurfaceShape]): number => {
    const middle = 3 * Math.floor(positions.length / 6);
    return dot(axes[2], [...positions.subarray(middle, middle + 3)]);
  };
  return shaped.sort((a, b) => nearness(b) - nearness(a));
}

/** Turns one figure's marks into pixels, and keeps their geometry from one picture to the next. */
export class SpacePainter {
  readonly #redraw: () => void;
  readonly #patches = surfaceCache();
  readonly #rastered = surfaceCache(8 * RASTER_CELLS);
  readonly #pace = new Pace();
  readonly #shadows = surfaceCache(2 * SHADOW_CELLS);
  readonly #blockers = surfaceCache(2 * SIGHT_CELLS);
  readonly #overlays = overlayCache();

  /** `redraw` is called when a lost WebGL context has come back. */
  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /**
   * Paints in the camera's area, with `density` cells a patch side, or as many as the limit allows.
   * While `isMoving`, a slow device draws fewer pixels, so paint once more when the gesture ends.
   */
  paint(
    context: CanvasRenderingContext2D,
    marks: SpaceMark[],
    camera: Camera,
    density: number,
    palette: Palette,
    isMoving = false,
  ): void {
    const { area, frame } = camera;
    const isDraft = isMoving && this.#pace.isSlow;
    if (!isDraft) this.#pace.measure();
    const ratio =
      Math.min(context.getTransform().a, LARGEST_SIDE / Math.max(area[2], area[3])) *
      (isDraft ? DRAFT_SCALE : 1);
    const [width, height] = [area[2], area[3]].map((side) => Math.round(side * ratio));
    if (!(width > 0 && height > 0)) return;
    const patches = surfacesOf(marks);
    let borrowed = borrowGpu(this, this.#redraw, width, height);
    // An emulated GPU spends its time on triangles, not pixels: plain code makes a draft far sooner.
    if (isDraft && borrowed?.[0].isEmulated) borrowed = undefined;
    const cells = borrowed
      ? Math.min(density, maxDensity(patches.length))
      : within(RASTER_CELLS, patches, density);
    const shaped = nearestFirst(
      (borrowed ? this.#patches : this.#rastered)(patches, frame, cells),
      camera,
    );
    const overlays = this.#overlays(overlaysOf(marks), frame, cells);
    // The GPU starts first, and works while the ground is painted.
    borrowed?.[0].draw(this, shaped, overlays, camera, palette, width, height);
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
    if (borrowed) {
      const [, canvas] = borrowed;
      context.drawImage(canvas, 0, canvas.height - height, width, height, ...area);
    } else rasterise(context, shaped, overlays, camera, palette, isDraft);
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
