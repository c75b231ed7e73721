import type { Point } from '../../core/types.js';
import { roundStep } from '../plane/viewport.js';
import { projectAll, type Camera } from './camera.js';
import type { SurfaceShape } from './shapes.js';
import { areaOf, eachTriangle } from './triangles.js';

/** How far from the centre the grid has faded away, in radii. */
const REACH = 1.45;
const RINGS = 5;
/** The shadow's blur, and how many CSS pixels share one of its own: being soft, it needs few. */
const [BLUR, COARSENESS] = [5, 4];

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

function paintShadow(
  context: CanvasRenderingContext2D,
  camera: Camera,
  shapes: SurfaceShape[],
): void {
  const { area, frame } = camera;
  const floor = (frame.floor - frame.centre[frame.up]) / frame.radius;
  const [width, height] = [area[2], area[3]].map((side) => Math.ceil(side / COARSENESS));
  const small = (scratch ??= document.createElement('canvas').getContext('2d')!);
  Object.assign(small.canvas, { width, height });
  const path = new Path2D();
  for (const { positions, indices } of shapes) {
    const flat = positions.map((value, i) => (i % 3 === frame.up ? floor : value));
    const places = projectAll(camera, flat);
    eachTriangle(indices, (a, b, c) => {
      // All wound the same way, so that overlaps add up and never cancel.
      path.moveTo(places[a], places[a + 1]);
      for (const i of areaOf(places, a, b, c) > 0 ? [b, c] : [c, b]) {
        path.lineTo(places[i], places[i + 1]);
      }
    });
  }
  // Only the canvas shadow lands in the picture: not every browser has a blur filter.
  const aside = 1e4;
  Object.assign(small, { shadowColor: '#000', shadowBlur: BLUR, shadowOffsetY: aside });
  small.translate(0, -aside);
  small.scale(width / area[2], height / area[3]);
  small.translate(-area[0], -area[1]);
  small.fill(path);
  context.globalAlpha = 0.15;
  context.drawImage(small.canvas, ...area);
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
  // From below, the shadow would be in front of the model.
  if (camera.axes[2][camera.frame.up] > 0) paintShadow(context, camera, shapes);
  context.restore();
}
