import type { Point } from '../../core/types.js';
import { roundStep } from '../plane/viewport.js';
import { projectAll, type Camera } from './camera.js';
import type { PatchShape } from './shapes.js';
import { areaOf, eachTriangle } from './triangles.js';

/** How far from the centre the grid has faded away, in radii. */
const REACH = 1.45;
/** The shadow's blur, and how many CSS pixels share one of its own: being soft, it needs few. */
const [BLUR, COARSENESS] = [5, 4];

let scratch: CanvasRenderingContext2D | undefined;

function paintGrid(context: CanvasRenderingContext2D, camera: Camera): void {
  const { centre, radius, up, floor } = camera.frame;
  const step = roundStep(radius / 6);
  const cells = Math.ceil((REACH * radius) / step);
  const [first, second] = [(up + 1) % 3, (up + 2) % 3];
  const corner = (i: number, j: number): Point =>
    centre.map((value, axis) =>
      axis === up ? floor : (Math.round(value / step) + (axis === first ? i : j)) * step,
    );
  for (let i = -cells; i <= cells; i++) {
    for (let j = -cells; j <= cells; j++) {
      const from = corner(i, j);
      for (const to of [corner(i + 1, j), corner(i, j + 1)]) {
        const out = Math.hypot(
          ...[first, second].map((axis) => (from[axis] + to[axis]) / 2 - centre[axis]),
        );
        context.globalAlpha = 0.3 * Math.max(0, 1 - (out / radius / REACH) ** 2);
        context.beginPath();
        for (const [x, y] of [from, to].map(camera.project)) context.lineTo(x, y);
        context.stroke();
      }
    }
  }
}

function paintShadow(
  context: CanvasRenderingContext2D,
  camera: Camera,
  shapes: PatchShape[],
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
  shapes: PatchShape[],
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
