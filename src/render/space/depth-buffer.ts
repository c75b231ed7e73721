import { projectAll, turnAll, type Camera } from './camera.js';
import { LAMP, LIFT } from './shaders.js';
import type { SurfaceShape } from './shapes.js';
import { areaOf, scan, type Visit } from './triangles.js';

/** The depth of the nearest surface at each sample of a picture: what WebGL keeps, in plain code. */
export interface DepthBuffer {
  width: number;
  height: number;
  /** Samples to a CSS pixel, each way. */
  ratio: number;
  depths: Float32Array;
  /** Its whole coordinates are the samples. */
  camera: Camera;
  /** The first sample and the last, for `scan`. */
  bounds: number[];
}

/**
 * `light` is 1 where the colour is at its full strength, and `gloss` is the share of white on top.
 * `level` is the colour map's value, and the sign of `wave` tells the zebra's stripes apart.
 */
type Lit = (sample: number, light: number, gloss: number, level: number, wave: number) => void;

export function createDepthBuffer(camera: Camera, ratio: number): DepthBuffer {
  const { area, focal } = camera;
  const [width, height] = [area[2], area[3]].map((side) => Math.ceil(side * ratio));
  const origin = camera.origin.map((value, axis) => (value - area[axis]) * ratio - 0.5);
  return {
    width,
    height,
    ratio,
    depths: new Float32Array(width * height).fill(Infinity),
    camera: { ...camera, origin, focal: focal * ratio },
    bounds: [0, 0, width - 1, height - 1],
  };
}

/** Whether a surface covers a point of a line. */
export function isHidden(
  { width, depths }: DepthBuffer,
  x: number,
  y: number,
  depth: number,
): boolean {
  const column = Math.round(x);
  return (
    column >= 0 && column < width && depths[Math.round(y) * width + column] < (1 - LIFT) * depth
  );
}

/** Enters a surface, and visits the samples where it is the nearest so far, lit as in PATCH_FRAGMENT. */
export function lightSurface(
  { width, depths, camera, bounds }: DepthBuffer,
  { positions, normals, indices, values }: SurfaceShape,
  zebra: boolean | undefined,
  visit: Lit,
): void {
  const { origin, focal } = camera;
  const places = projectAll(camera, positions);
  const turned = turnAll(camera, normals);
  // One function for all the triangles: making one for each takes longer than filling it.
  let [a, b, c, side] = [0, 0, 0, 0];
  const light: Visit = (x, y, depth, ofA, ofB, ofC) => {
    const sample = y * width + x;
    if (depth >= depths[sample]) return;
    depths[sample] = depth;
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
    const mirrored = (facing + lit) / halfway;
    visit(
      sample,
      (0.5 + 0.5 * lit) ** 2 * (0.7 + 0.45 * Math.abs(facing)),
      mirrored > 0.8 ? 0.36 * mirrored ** 28 : 0,
      values ? ofA * values[a / 3] + ofB * values[b / 3] + ofC * values[c / 3] : 0,
      zebra ? Math.sin(20 * Math.asin(0.99 * (ey / toEye + 2 * facing * ny))) : 0,
    );
  };
  for (let i = 0; i < indices.length; i += 3) {
    a = 3 * indices[i];
    b = 3 * indices[i + 1];
    c = 3 * indices[i + 2];
    side = -Math.sign(areaOf(places, a, b, c));
    scan(places, a, b, c, bounds, light);
  }
}
