import { boxOf, extentOf } from '../../core/box.js';
import type { Point } from '../../core/types.js';
import { add, addScaled, cross, distance, dot, lerp, scale, subtract } from '../../core/vector.js';

/** From the eye to the model's centre, in radii. Zooming magnifies and leaves the eye where it is. */
export const EYE = 4.5;
/** The least depth that is drawn, in radii. */
export const NEAR = 0.3;

/** What the camera looks at. It outlasts edits, so that the view holds still during a drag. */
export interface Frame {
  centre: Point;
  radius: number;
  /** The axis that points up: 0, 1 or 2. */
  up: number;
  /** The coordinate of the ground on that axis. */
  floor: number;
  /** For each point, its distance from the vertical through the centre and its height, in radii. */
  profile: Point[];
}

/** Azimuth and elevation in degrees, zoom, and the pan to the right and upward in radii. */
export type Orbit = [number, number, number, number, number];

/** Left, top, width and height in CSS pixels. */
export type Area = [number, number, number, number];

export interface Camera {
  frame: Frame;
  area: Area;
  /** Unit vectors: to the right of the picture, to its top, and towards the eye. */
  axes: Point[];
  /** Where the model's centre falls, in pixels. */
  origin: Point;
  /** Pixels to a radius, at depth 1. */
  focal: number;
  /** `[x, y, depth]`: pixels with y down, and radii in front of the eye. */
  project(point: Point): Point;
  /** The inverse of `project`. */
  unproject(place: Point): Point;
}

/**
 * Moves a point to where the model is a unit ball about the origin. Only such points are stored as
 * 32-bit floats, so a model keeps its detail however large it is or far from the origin.
 */
export const toLocal = ({ centre, radius }: Frame, point: Point): Point =>
  scale(subtract(point, centre), 1 / radius);

/** With fewer than two distinct points there is no size to go by, so a unit cube stands in. */
export function frameOf(points: Point[], up: number): Frame {
  if (!points.length || !extentOf(points)) {
    points = [-1, 1].map((side) => (points[0] ?? [0, 0, 0]).map((value) => value + side));
  }
  const [low, high] = boxOf(points);
  const centre = lerp(low, high, 0.5);
  const radius = points.reduce((most, point) => Math.max(most, distance(point, centre)), 0) || 1;
  const profile = points.map((point) => {
    const local = scale(subtract(point, centre), 1 / radius);
    return [Math.hypot(local[(up + 1) % 3], local[(up + 2) % 3]), local[up]];
  });
  const floor = low[up] - 0.12 * radius;
  // Most of the shadow belongs in the picture too.
  const widest = profile.reduce((most, [out]) => Math.max(most, out), 0);
  profile.push([0.7 * widest, (floor - centre[up]) / radius]);
  return { centre, radius, up, floor, profile };
}

/**
 * At zoom 1 the model fits the area less its margin from every azimuth, so that turning it never
 * changes the scale. At azimuth 0 the axis after `up` (x, when z is up) points to the right.
 */
export function createCamera(frame: Frame, orbit: Orbit, area: Area, margin: number): Camera {
  const [azimuth, elevation] = orbit.map((degrees) => (degrees * Math.PI) / 180);
  const [, , zoom, panX, panY] = orbit;
  const [left, top, width, height] = area;
  const [sin, cos] = [Math.sin(elevation), Math.cos(elevation)];
  const upright = (vector: Point): Point =>
    vector.map((_, axis) => vector[(axis + 5 - frame.up) % 3]);
  const right = upright([Math.cos(azimuth), Math.sin(azimuth), 0]);
  const towards = upright([Math.sin(azimuth) * cos, -Math.cos(azimuth) * cos, sin]);
  const axes = [right, cross(towards, right), towards];

  let [wide, highest, lowest] = [0.02, 0.02, -0.02];
  for (const [out, rise] of frame.profile) {
    wide = Math.max(wide, out / Math.sqrt((EYE - rise * sin) ** 2 - (out * cos) ** 2));
    for (const away of [out, -out]) {
      const y = (rise * cos + away * sin) / (EYE - rise * sin + away * cos);
      highest = Math.max(highest, y);
      lowest = Math.min(lowest, y);
    }
  }
  const fit = Math.min((width / 2 - margin) / wide, (height - 2 * margin) / (highest - lowest));
  const focal = Math.max(fit, 1) * zoom;
  const origin = [
    left + width / 2 + (focal * panX) / EYE,
    top + height / 2 + focal * ((highest + lowest) / 2 - panY / EYE),
  ];

  return {
    frame,
    area,
    axes,
    origin,
    focal,
    project(point) {
      const local = toLocal(frame, point);
      const depth = EYE - dot(local, towards);
      const size = focal / Math.max(depth, NEAR);
      return [origin[0] + size * dot(local, right), origin[1] - size * dot(local, axes[1]), depth];
    },
    unproject([x, y, depth]) {
      const across = scale(right, ((x - origin[0]) * depth) / focal);
      const local = addScaled(across, axes[1], ((origin[1] - y) * depth) / focal);
      return add(frame.centre, scale(addScaled(local, towards, EYE - depth), frame.radius));
    },
  };
}

/** Vectors x, y, z, x, y, z… as the eye has them: to the right, upward, and towards it. */
export function turnAll({ axes }: Camera, vectors: Float32Array): Float64Array {
  const turned = new Float64Array(vectors.length);
  axes.forEach(([x, y, z], axis) => {
    for (let i = 0; i < vectors.length; i += 3) {
      turned[i + axis] = x * vectors[i] + y * vectors[i + 1] + z * vectors[i + 2];
    }
  });
  return turned;
}

/** `project` for x, y, z, x, y, z… already made local: the hot loop of everything that is not WebGL. */
export function projectAll(camera: Camera, local: Float32Array): Float64Array {
  const { origin, focal } = camera;
  const places = turnAll(camera, local);
  for (let i = 0; i < places.length; i += 3) {
    const depth = EYE - places[i + 2];
    // NaN takes whatever is too near out of every later test.
    const size = depth < NEAR ? NaN : focal / depth;
    places[i] = origin[0] + size * places[i];
    places[i + 1] = origin[1] - size * places[i + 1];
    places[i + 2] = depth;
  }
  return places;
}

/** Moves a point along one axis to where it is seen closest to the pixel `[x, y]`. */
export function slide(camera: Camera, point: Point, axis: number, [x, y]: Point): Point {
  const reach = camera.frame.radius / 100;
  const moved = (by: number): Point => point.map((value, i) => (i === axis ? value + by : value));
  const from = camera.project(point);
  const to = camera.project(moved(reach));
  const [dx, dy] = subtract(to, from);
  // Seen end on, an axis has no direction in the picture to follow.
  if (Math.hypot(dx, dy) < camera.focal / 1e4) return point;
  const share = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
  // Perspective: equal steps in the picture grow towards the vanishing point, which is never passed.
  const shrink = Math.max(to[2] - share * (to[2] - from[2]), to[2] / 4);
  return moved((reach * share * from[2]) / shrink);
}
