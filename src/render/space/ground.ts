import type { Point } from '../../core/types.js';
import { roundStep } from '../plane/viewport.js';
import { projectAll, type Camera } from './camera.js';
import { createDepthBuffer, type DepthBuffer } from './depth-buffer.js';
import type { SurfaceShape } from './shapes.js';
import { eachTriangle, scan } from './triangles.js';

/** How far from the centre the grid has faded away, in radii. */
const REACH = 1.45;
const RINGS = 5;
/** The shadow's passes of blur, and how many CSS pixels share one of its own: being soft, it needs few. */
const [BLUR, COARSENESS] = [3, 7];

let scratch: CanvasRenderingContext2D | undefined;

/** The grid in pixels. It fades outward ring by ring. */
export function gridLines(camera: Camera): { runs: Point[][]; opacity: number }[] {
  const { centre, radius, up, floor } = camera.frame;
  const step = roundStep(radius / 6);
  const level = [(up + 1) % 3, (up + 2) % 3];
  const ring = (outer: number, inner: number): Point[][] =>
    level.flatMap((axis, i) => {
      const along = level[1 - i];
      const runs: Point[][] = [];
      const first = Math.ceil((centre[axis] - outer) / step);
      for (let line = 0; line <= (2 * outer) / step; line++) {
        const middle = centre.with(up, floor).with(axis, (first + line) * step);
        const [far, near] = [outer, inner].map((reach) =>
          Math.sqrt(reach ** 2 - (middle[axis] - centre[axis]) ** 2),
        );
        const run = (...ends: number[]): Point[] =>
          ends.map((by) => camera.project(middle.with(along, centre[along] + by)).slice(0, 2));
        if (near) runs.push(run(-far, -near), run(near, far));
        else if (far) runs.push(run(-far, far));
      }
      return runs;
    });
  const reach = (band: number): number => REACH * radius * Math.sqrt(1 - band / RINGS);
  return Array.from({ length: RINGS }, (_, band) => ({
    runs: ring(reach(band), reach(band + 1)),
    opacity: (6 * band + 3) / 100,
  }));
}

function paintGrid(context: CanvasRenderingContext2D, camera: Camera): void {
  for (const { runs, opacity } of gridLines(camera)) {
    context.globalAlpha = opacity;
    context.beginPath();
    for (const [from, to] of runs) {
      context.moveTo(from[0], from[1]);
      context.lineTo(to[0], to[1]);
    }
    context.stroke();
  }
}

/** 1 for each sample where the ground is straight below a surface, and 0 for the rest. */
export function shadowOf(
  { camera, width, height, bounds }: DepthBuffer,
  shapes: SurfaceShape[],
): Float32Array {
  const { up, floor, centre, radius } = camera.frame;
  const shadow = new Float32Array(width * height);
  const darken = (x: number, y: number): number => (shadow[y * width + x] = 1);
  // From below, the shadow would be in front of the model.
  for (const { positions, indices } of camera.axes[2][up] > 0 ? shapes : []) {
    const flat = positions.slice();
    for (let i = up; i < flat.length; i += 3) flat[i] = (floor - centre[up]) / radius;
    const places = projectAll(camera, flat);
    eachTriangle(indices, (a, b, c) => scan(places, a, b, c, bounds, darken));
  }
  return shadow;
}

/** Spreads each value over its two neighbours, `step` apart, along one of `length` values. */
function blur(values: Float32Array, step: number, length: number): Float32Array {
  const blurred = new Float32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const at = Math.floor(i / step) % length;
    blurred[i] =
      (values[at ? i - step : i] + values[i] + values[at < length - 1 ? i + step : i]) / 3;
  }
  return blurred;
}

function paintShadow(
  context: CanvasRenderingContext2D,
  camera: Camera,
  shapes: SurfaceShape[],
): void {
  const buffer = createDepthBuffer(camera, 1 / COARSENESS);
  const { width, height } = buffer;
  let shadow = shadowOf(buffer, shapes);
  // Not every browser's canvas has a blur filter.
  for (let pass = 0; pass < BLUR; pass++) shadow = blur(blur(shadow, 1, width), width, height);
  const image = new ImageData(width, height);
  for (let i = 0; i < shadow.length; i++) image.data[4 * i + 3] = 255 * shadow[i];
  const small = (scratch ??= document.createElement('canvas').getContext('2d')!);
  Object.assign(small.canvas, { width, height });
  small.putImageData(image, 0, 0);
  context.globalAlpha = 0.15;
  context.drawImage(
    small.canvas,
    camera.area[0],
    camera.area[1],
    width * COARSENESS,
    height * COARSENESS,
  );
}

/** The ground is behind everything else, so Canvas 2D paints it with or without WebGL. */
export function paintGround(
  context: CanvasRenderingContext2D,
  camera: Camera,
  color: string,
  shapes: SurfaceShape[],
): void {
  context.save();
  context.beginPath();
  context.rect(...camera.area);
  context.clip();
  context.strokeStyle = color;
  context.lineWidth = 1;
  paintGrid(context, camera);
  paintShadow(context, camera, shapes);
  context.restore();
}
