import { boxOf } from '../../core/box.js';
import { maxDensity } from '../../core/surface/tessellate.js';
import type { Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import type { Palette } from '../plane/marks.js';
import { projectAll, type Camera } from './camera.js';
import { paintGround } from './ground.js';
import type { PatchMark, SpaceMark } from './marks.js';
import { rasterise } from './raster.js';
import { overlayCache, patchCache, type Overlay } from './shapes.js';
import { borrowGpu, releaseGpu } from './shared-context.js';
import { eachTriangle, scan } from './triangles.js';

/** Every WebGL in use can draw a picture this many device pixels across. */
const LARGEST_SIDE = 4096;

/** Cells in all the meshes together: for the fallback, for `patchesBefore`, and for the shadow. */
const [RASTER_CELLS, SIGHT_CELLS, SHADOW_CELLS] = [40_000, 4000, 400];

/** How far behind a patch a point must be to count as hidden, in radii: a corner lies on its patch. */
const HIDING_DEPTH = 0.03;

const patchesOf = (marks: SpaceMark[]): PatchMark[] =>
  marks.filter((mark) => mark.kind === 'patch');

const within = (cells: number, patches: PatchMark[], density: number): number =>
  clamp(Math.floor(Math.sqrt(cells / patches.length)), 1, density);

/** Turns one figure's marks into pixels, and keeps their geometry from one picture to the next. */
export class SpacePainter {
  readonly #redraw: () => void;
  readonly #patches = patchCache();
  readonly #shadows = patchCache();
  readonly #blockers = patchCache();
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
    const patches = patchesOf(marks);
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
    const others = marks.filter((mark) => mark.kind !== 'patch' && mark.kind !== 'ground');
    const shaped = this.#patches(patches, frame, cells);
    const overlays = this.#overlays(others as Overlay[], frame, cells);
    if (borrowed) {
      const [gpu, canvas] = borrowed;
      gpu.draw(this, shaped, overlays, camera, palette, width, height);
      context.drawImage(canvas, 0, canvas.height - height, width, height, ...area);
    } else context.drawImage(rasterise(shaped, overlays, camera, palette), ...area);
  }

  /**
   * For each `[x, y, depth]` of `camera.project`, the nearest patch that is between it and the eye,
   * by its index among the patch marks, or −1.
   */
  patchesBefore(places: Point[], marks: SpaceMark[], camera: Camera, density: number): number[] {
    const patches = patchesOf(marks);
    const found = places.map(() => -1);
    const depths = places.map((place) => place[2] - HIDING_DEPTH);
    const cells = within(SIGHT_CELLS, patches, Math.min(density, 16));
    this.#blockers(patches, camera.frame, cells).forEach(([{ net }, shape], patch) => {
      // A patch lies inside its net's box, which rules out most places at once.
      const [low, high] = boxOf(net.flat().map(camera.project));
      let mesh: number[] | undefined;
      places.forEach(([x, y], i) => {
        if (x < low[0] || x > high[0] || y < low[1] || y > high[1] || depths[i] < low[2]) return;
        const bounds = [x, y, x, y];
        const test = (_x: number, _y: number, depth: number): void => {
          if (depth < depths[i]) [depths[i], found[i]] = [depth, patch];
        };
        mesh ??= projectAll(camera, shape.positions);
        eachTriangle(shape.indices, (a, b, c) => scan(mesh!, a, b, c, bounds, test));
      });
    });
    return found;
  }

  /** Frees this figure's WebGL buffers. A later `paint` makes them again. */
  release(): void {
    releaseGpu(this);
  }
}
