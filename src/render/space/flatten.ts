import type { Point } from '../../core/types.js';
import { clamp, distance, lerp } from '../../core/vector.js';
import { lines, type Color, type Mark, type Style } from '../plane/marks.js';
import { projectAll, type Camera } from './camera.js';
import { contours, simplify } from './contours.js';
import { createDepthBuffer, isHidden, lightSurface, type DepthBuffer } from './depth-buffer.js';
import { gridLines, shadowOf } from './ground.js';
import { overlaysOf, surfacesOf, type Overlay, type SpaceMark, type SurfaceMark } from './marks.js';
import { overlayCache, surfaceCache, type Shaped, type SurfaceShape } from './shapes.js';
import { scan } from './triangles.js';

/** Samples to a pixel each way, and how many pixels an outline may stray to save points. */
const [RATIO, TOLERANCE] = [1.5, 0.4];
/** Cells in all the patches together. */
const CELLS = 20_000;
/** Each band of shade or of a colour map is one translucent outline, laid over the last. */
const [SHADES, MAP_BANDS] = [12, 8];

type Surfaces = Shaped<SurfaceMark, SurfaceShape>;

/** From samples to pixels, with as few points and digits as the eye needs. */
const toPixels = ({ camera: { area } }: DepthBuffer, path: Point[]): Point[] =>
  simplify(path, TOLERANCE * RATIO).map((point) =>
    [0, 1].map((axis) => +(area[axis] + (point[axis] + 0.5) / RATIO).toFixed(1)),
  );

const emptyField = ({ depths }: DepthBuffer): Float32Array =>
  new Float32Array(depths.length).fill(NaN);

/** Fills the samples whose values are above `level`. */
function region(
  buffer: DepthBuffer,
  values: Float32Array,
  level: number,
  color: Color,
  fill: number,
): Mark[] {
  const runs = contours({ values, width: buffer.width }, level)
    .map((loop) => toPixels(buffer, loop))
    .filter((loop) => loop.length > 2);
  return runs.length
    ? [lines(runs, { color, fill: +fill.toFixed(3), width: 0, closed: true })]
    : [];
}

function surfaceMarks(buffer: DepthBuffer, surfaces: Surfaces): Mark[] {
  const [owners, shades, glosses, levels, waves] = Array.from({ length: 5 }, () =>
    emptyField(buffer),
  );
  const finishes = surfaces.map(
    ([{ color, wash, map }]) => `${[color, wash, map?.low, map?.high]}`,
  );
  surfaces.forEach(([{ zebra }, shape], i) => {
    const owner = finishes.indexOf(finishes[i]);
    lightSurface(buffer, shape, zebra, (sample, light, gloss, level, wave) => {
      owners[sample] = owner;
      shades[sample] = 1 - light;
      glosses[sample] = gloss;
      levels[sample] = level;
      waves[sample] = wave || NaN;
    });
  });
  const negated = (values: Float32Array): Float32Array => values.map((value) => -value);
  const bands = (
    values: Float32Array,
    count: number,
    color: Color,
    fill: (band: number) => number,
  ): Mark[] =>
    Array.from({ length: count }, (_, band) =>
      region(buffer, values, (band + 0.5) / count, color, fill(band)),
    ).flat();
  // Each band takes an equal step of the way that is left to the full colour.
  const towardsFull = (band: number): number => 1 / (MAP_BANDS - band);

  const colors = surfaces.flatMap(([{ color, wash = 0, map }], i) => {
    if (finishes.indexOf(finishes[i]) < i) return [];
    const own = levels.map((level, sample) => (owners[sample] === i ? level : NaN));
    const all = own.map((level) => 0 * level + 1);
    if (!map) return region(buffer, all, 0.5, color, 0.8 * (1 - wash));
    return [
      ...region(buffer, all, 0.5, color, 1),
      ...bands(own, MAP_BANDS, map.high, towardsFull),
      ...bands(negated(own), MAP_BANDS, map.low, towardsFull),
    ];
  });
  return [
    ...region(buffer, owners, -1, 'paper', 1),
    ...colors,
    ...region(buffer, waves, 0, 'white', 0.7),
    ...region(buffer, negated(waves), 0, 'black', 0.8),
    ...bands(shades, SHADES, 'black', () => 0.055),
    ...[0.04, 0.1, 0.18, 0.27].flatMap((level) => region(buffer, glosses, level, 'white', 0.09)),
  ];
}

function groundMarks(
  buffer: DepthBuffer,
  camera: Camera,
  color: Color,
  surfaces: Surfaces,
): Mark[] {
  const grid = gridLines(camera).map(({ runs, opacity }) => {
    const pixels = runs.map((run) => run.map((point) => point.map((value) => +value.toFixed(1))));
    return lines(pixels, { color, opacity, width: 1 });
  });
  const shadow = shadowOf(
    buffer,
    surfaces.map(([, shape]) => shape),
  );
  return [...grid, ...region(buffer, shadow, 0.5, 'black', 0.1)];
}

/** Joins segments that follow on, and parts them where they go behind a surface or come out. */
function splitByDepth(
  buffer: DepthBuffer,
  places: Float64Array,
): Record<'front' | 'back', Point[][]> {
  const runs: Record<'front' | 'back', Point[][]> = { front: [], back: [] };
  for (let i = 0; i < places.length; i += 6) {
    // The inverse of the depth changes evenly across the picture.
    const [from, to] = [i, i + 3].map((at) => [places[at], places[at + 1], 1 / places[at + 2]]);
    const steps = clamp(Math.ceil(distance(from, to) / 3), 1, 600);
    for (let step = 0; step < steps; step++) {
      const [start, [x, y, nearness], end] = [0, 0.5, 1].map((by) =>
        lerp(from, to, (step + by) / steps),
      );
      const side = runs[isHidden(buffer, x, y, 1 / nearness) ? 'back' : 'front'];
      const run = side.at(-1);
      if (run && distance(run.at(-1)!, start) < 1e-6) run.push(end);
      else side.push([start, end]);
    }
  }
  return runs;
}

function overlayMarks(buffer: DepthBuffer, mark: Overlay, positions: Float32Array): Mark[] {
  const places = projectAll(buffer.camera, positions);
  if (mark.kind === 'faces') {
    const seen = emptyField(buffer);
    for (let i = 0; i < places.length; i += 9) {
      scan(places, i, i + 3, i + 6, buffer.bounds, (x, y, depth) => {
        if (!isHidden(buffer, x, y, depth)) seen[y * buffer.width + x] = 1;
      });
    }
    return region(buffer, seen, 0, mark.color, mark.opacity);
  }
  const { color, width, dash, opacity = 1, behind = 0 } = mark;
  const style: Style = { color, width, dash: dash ? [dash, dash] : undefined };
  const stroke = (runs: Point[][], opacity: number): Mark[] =>
    runs.length && opacity
      ? [
          lines(
            runs.map((run) => toPixels(buffer, run)),
            { ...style, opacity: +opacity.toFixed(3) },
          ),
        ]
      : [];
  const { front, back } = splitByDepth(buffer, places);
  return [...stroke(back, opacity * behind), ...stroke(front, opacity)];
}

/**
 * The picture as plane marks in pixels, with no browser. Surfaces are sampled and their colours and
 * bands of shade traced as outlines, so the result stays small however fine the mesh is.
 */
export function flattenSpace(marks: SpaceMark[], camera: Camera, density = 24): Mark[] {
  const buffer = createDepthBuffer(camera, RATIO);
  const lit = surfacesOf(marks);
  const cells = clamp(Math.floor(Math.sqrt(CELLS / lit.length)), 1, density);
  const surfaces = surfaceCache()(lit, camera.frame, cells);
  const overlays = overlayCache()(overlaysOf(marks), camera.frame, cells);
  const ground = marks.find((mark) => mark.kind === 'ground');
  return [
    ...(ground ? groundMarks(buffer, camera, ground.color, surfaces) : []),
    ...surfaceMarks(buffer, surfaces),
    ...overlays.flatMap(([mark, { positions }]) => overlayMarks(buffer, mark, positions)),
  ];
}
