import { clamp } from '../../core/vector.js';
import type { Palette } from '../plane/marks.js';
import { rgbOf } from '../plane/rgb.js';
import { projectAll, type Camera } from './camera.js';
import type { PatchMark, Stroke } from './marks.js';
import { patchColors } from './patch-colors.js';
import { LAMP, LIFT } from './shaders.js';
import type { Overlay, PatchShape, Shaped } from './shapes.js';
import { areaOf, eachTriangle, scan } from './triangles.js';

/** Two samples each way to a CSS pixel smooth the edges; a large figure gets fewer, to stay quick. */
const MOST_SAMPLES = 1.2e6;

/** The patches as pixels with their depths, seen by a camera whose pixels are those of `image`. */
interface Raster {
  image: ImageData;
  depths: Float32Array;
  camera: Camera;
  bounds: number[];
  palette: Palette;
}

/** The same lighting as PATCH_FRAGMENT, with colours from 0 to 255. */
function shade(
  { image, depths, camera, bounds, palette }: Raster,
  mark: PatchMark,
  shape: PatchShape,
): void {
  const { normals, values } = shape;
  const { axes, origin, focal } = camera;
  const { data, width } = image;
  const places = projectAll(camera, shape.positions);
  const [color, low, high] = patchColors(mark, palette);
  const turned = normals.map((_, i) => {
    const [x, y, z] = axes[i % 3];
    const at = i - (i % 3);
    return x * normals[at] + y * normals[at + 1] + z * normals[at + 2];
  });
  eachTriangle(shape.indices, (a, b, c) => {
    const side = -Math.sign(areaOf(places, a, b, c));
    scan(places, a, b, c, bounds, (x, y, depth, ofA, ofB, ofC) => {
      const pixel = y * width + x;
      if (depth >= depths[pixel]) return;
      depths[pixel] = depth;
      let nx = ofA * turned[a] + ofB * turned[b] + ofC * turned[c];
      let ny = ofA * turned[a + 1] + ofB * turned[b + 1] + ofC * turned[c + 1];
      let nz = ofA * turned[a + 2] + ofB * turned[b + 2] + ofC * turned[c + 2];
      const unit = side / Math.sqrt(nx * nx + ny * ny + nz * nz);
      nx *= unit;
      ny *= unit;
      nz *= unit;
      // prettier-ignore
      const ex = (x - origin[0]) / focal, ey = (origin[1] - y) / focal,
        lx = LAMP[0] - ex * depth, ly = LAMP[1] - ey * depth, lz = LAMP[2] + depth;
      const toEye = Math.sqrt(ex * ex + ey * ey + 1);
      const toLamp = Math.sqrt(lx * lx + ly * ly + lz * lz);
      const facing = (nz - nx * ex - ny * ey) / toEye;
      const lit = (nx * lx + ny * ly + nz * lz) / toLamp;
      const halfway = Math.sqrt(2 + (2 * (lz - lx * ex - ly * ey)) / toEye / toLamp);
      const light = (0.5 + 0.5 * lit) ** 2 * (0.7 + 0.45 * Math.abs(facing));
      const gloss = 0.36 * Math.max((facing + lit) / halfway, 0) ** 28;
      const level = ofA * values[a / 3] + ofB * values[b / 3] + ofC * values[c / 3];
      const wave = mark.zebra && Math.sin(20 * Math.asin(0.99 * (ey / toEye + 2 * facing * ny)));
      for (let i = 0; i < 3; i++) {
        let tint =
          color[i] + ((level < 0 ? low : high)[i] - color[i]) * Math.min(Math.abs(level), 1);
        if (wave) tint = wave > 0 ? 204 + tint * 0.2 : tint * 0.15;
        tint *= (tint / 850 + 0.16) * (1 - light) + light;
        data[4 * pixel + i] = tint + (255 - tint) * gloss;
      }
      data[4 * pixel + 3] = 255;
    });
  });
}

/** Cuts each segment into short steps, and strokes those in front and those behind separately. */
function stroke(
  context: CanvasRenderingContext2D,
  { image, depths, palette }: Raster,
  { color, width, opacity = 1, dash = 0, behind = 0 }: Stroke,
  places: number[],
  ratio: number,
): void {
  const paths = [new Path2D(), new Path2D()];
  for (let i = 0; i < places.length; i += 6) {
    const [x, y, depth, toX, toY, toDepth] = places.slice(i, i + 6);
    const length = Math.hypot(toX - x, toY - y);
    const steps = clamp(Math.ceil(length / 3), 1, 600);
    const along = (step: number): [number, number] => [
      x + ((toX - x) * step) / steps + 0.001 * step,
      y + ((toY - y) * step) / steps,
    ];
    let run: Path2D | undefined;
    for (let step = 0; step < steps; step++) {
      const t = (step + 0.5) / steps;
      const [column, row] = along(step + 0.5).map(Math.round);
      const front = column >= 0 && column < image.width && depths[row * image.width + column];
      const hidden = front && front < (1 - LIFT) / ((1 - t) / depth + t / toDepth);
      const gap = dash && ((t * length) / ratio / dash) % 2 > 1 - width / dash / 2;
      const path = gap ? undefined : paths[hidden ? 0 : 1];
      if (path !== run) path?.moveTo(...along(step));
      (run = path)?.lineTo(...along(step + 1));
    }
  }
  context.strokeStyle = palette(color);
  context.lineWidth = width * ratio;
  context.lineCap = 'round';
  paths.forEach((path, inFront) => {
    context.globalAlpha = inFront ? opacity : opacity * behind;
    context.stroke(path);
  });
}

let scratch: CanvasRenderingContext2D | undefined;

/** The picture without WebGL: a depth buffer in plain code, and Canvas 2D for the lines. */
export function rasterise(
  patches: Shaped<PatchMark, PatchShape>,
  overlays: Shaped<Overlay>,
  { area, origin, focal, ...rest }: Camera,
  palette: Palette,
): HTMLCanvasElement {
  const ratio = Math.min(2, Math.sqrt(MOST_SAMPLES / area[2] / area[3]));
  const [width, height] = [area[2], area[3]].map((side) => Math.ceil(side * ratio));
  const context = (scratch ??= document.createElement('canvas').getContext('2d')!);
  Object.assign(context.canvas, { width, height });
  const image = new ImageData(width, height);
  const depths = new Float32Array(width * height).fill(Infinity);
  const bounds = [0, 0, width - 1, height - 1];
  // Whole coordinates are the centres of pixels.
  const centre = origin.map((value, axis) => (value - area[axis]) * ratio - 0.5);
  const camera = { ...rest, area, origin: centre, focal: focal * ratio };
  const raster = { image, depths, camera, bounds, palette };
  for (const [mark, shape] of patches) shade(raster, mark, shape);

  for (const [mark, { positions }] of overlays) {
    if (mark.kind !== 'faces') continue;
    const places = projectAll(camera, positions);
    const color = rgbOf(palette(mark.color));
    const { data } = image;
    for (let i = 0; i < places.length; i += 9) {
      scan(places, i, i + 3, i + 6, bounds, (x, y, depth) => {
        const at = 4 * (y * width + x);
        if (depth * (1 - LIFT) > depths[at / 4]) return;
        const share = (255 * mark.opacity) / (data[at + 3] += (255 - data[at + 3]) * mark.opacity);
        for (let j = 0; j < 3; j++) data[at + j] += (color[j] - data[at + j]) * share;
      });
    }
  }
  context.putImageData(image, 0, 0);
  context.translate(0.5, 0.5);
  for (const [mark, { positions }] of overlays) {
    if (mark.kind !== 'faces') stroke(context, raster, mark, projectAll(camera, positions), ratio);
  }
  return context.canvas;
}
