import { clamp } from '../../core/vector.js';
import type { Palette } from '../plane/marks.js';
import { rgbOf } from '../plane/rgb.js';
import { projectAll, type Camera } from './camera.js';
import { createDepthBuffer, isHidden, lightSurface, type DepthBuffer } from './depth-buffer.js';
import type { Overlay, Stroke, SurfaceMark } from './marks.js';
import { patchColors } from './patch-colors.js';
import { LIFT } from './shaders.js';
import type { Shaped, SurfaceShape } from './shapes.js';
import { scan } from './triangles.js';

/** The most samples to a CSS pixel each way, and in all: two smooth the edges, but take long. */
const SHARP = [2, 1.2e6];
const DRAFT = [1, 2.5e5];

function shade(
  buffer: DepthBuffer,
  { data }: ImageData,
  [mark, shape]: [SurfaceMark, SurfaceShape],
  palette: Palette,
): void {
  const [color, low, high] = patchColors(mark, palette);
  lightSurface(buffer, shape, mark.zebra, (pixel, light, gloss, level, wave) => {
    for (let i = 0; i < 3; i++) {
      let tint = color[i] + ((level < 0 ? low : high)[i] - color[i]) * Math.min(Math.abs(level), 1);
      if (wave) tint = wave > 0 ? 204 + tint * 0.2 : tint * 0.15;
      tint *= (tint / 850 + 0.16) * (1 - light) + light;
      data[4 * pixel + i] = tint + (255 - tint) * gloss;
    }
    data[4 * pixel + 3] = 255;
  });
}

/** Cuts each segment into short steps, and strokes those in front and those behind separately. */
function stroke(
  context: CanvasRenderingContext2D,
  buffer: DepthBuffer,
  { color, width, opacity = 1, dash = 0, behind = 0 }: Stroke,
  places: Float64Array,
  palette: Palette,
): void {
  const { ratio } = buffer;
  const paths = [new Path2D(), new Path2D()];
  for (let i = 0; i < places.length; i += 6) {
    const [x, y, depth, toX, toY, toDepth] = places.subarray(i, i + 6);
    const length = Math.hypot(toX - x, toY - y);
    const steps = clamp(Math.ceil(length / 3), 1, 600);
    const along = (step: number): [number, number] => [
      x + ((toX - x) * step) / steps + 0.001 * step,
      y + ((toY - y) * step) / steps,
    ];
    let run: Path2D | undefined;
    for (let step = 0; step < steps; step++) {
      const t = (step + 0.5) / steps;
      const hidden = isHidden(buffer, ...along(step + 0.5), 1 / ((1 - t) / depth + t / toDepth));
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
  target: CanvasRenderingContext2D,
  patches: Shaped<SurfaceMark, SurfaceShape>,
  overlays: Shaped<Overlay>,
  view: Camera,
  palette: Palette,
  isDraft: boolean,
): void {
  const { area } = view;
  const [mostRatio, mostSamples] = isDraft ? DRAFT : SHARP;
  const ratio = Math.min(mostRatio, Math.sqrt(mostSamples / area[2] / area[3]));
  const buffer = createDepthBuffer(view, ratio);
  const { width, height, depths, camera, bounds } = buffer;
  const context = (scratch ??= document.createElement('canvas').getContext('2d')!);
  Object.assign(context.canvas, { width, height });
  const image = new ImageData(width, height);
  for (const surface of patches) shade(buffer, image, surface, palette);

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
  target.save();
  target.translate(area[0], area[1]);
  target.beginPath();
  target.rect(0, 0, area[2], area[3]);
  target.clip();
  target.scale(1 / ratio, 1 / ratio);
  target.drawImage(context.canvas, 0, 0);
  target.translate(0.5, 0.5);
  for (const [mark, { positions }] of overlays) {
    if (mark.kind !== 'faces') stroke(target, buffer, mark, projectAll(camera, positions), palette);
  }
  target.restore();
}
