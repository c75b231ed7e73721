import type { Point } from '../types.js';
import { addScaled, cross, dot, length, normalize, subtract } from '../vector.js';

/** A space curve's position, velocity and acceleration, for t from 0 to 1. */
export type Path = (t: number) => Point[];

/** Three unit vectors at a point of a curve, with tangent × normal = binormal. */
export interface MovingFrame {
  point: Point;
  tangent: Point;
  normal: Point;
  binormal: Point;
}

/** The error of a rotation-minimising frame falls with the fourth power of this. */
const STEPS = 128;

const frameOf = (point: Point, tangent: Point, normal: Point): MovingFrame => ({
  point,
  tangent,
  normal,
  binormal: cross(tangent, normal),
});

/** The part of a vector at right angles to a unit vector. */
const across = (vector: Point, unit: Point): Point => addScaled(vector, unit, -dot(vector, unit));

/**
 * Frenet's frame, whose normal points to the centre of curvature. Where the curve stops or does not
 * bend there is none, so it is taken just beside; a straight line gets any normal.
 */
export function frenetFrame(path: Path, t: number): MovingFrame {
  const [point] = path(t);
  let tangent = [1, 0, 0];
  for (const beside of [0, 1e-5, 1e-3]) {
    const [, velocity, acceleration] = path(t + (t < 0.99 ? beside : -beside));
    const [speed, push] = [length(velocity), length(acceleration)];
    if (!(speed > 1e-9 * push)) continue;
    tangent = normalize(velocity);
    const bend = across(acceleration, tangent);
    if (length(bend) > 1e-9 * (speed + push)) {
      return frameOf(point, tangent, normalize(across(bend, tangent)));
    }
  }
  const aside = Math.abs(tangent[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0];
  return frameOf(point, tangent, normalize(across(aside, tangent)));
}

/** Mirrors a vector in the plane at right angles to `axis`. */
const mirrored = (vector: Point, axis: Point): Point =>
  addScaled(vector, axis, (-2 * dot(vector, axis)) / (dot(axis, axis) || 1));

/** Carries a frame to the next place by double reflection, which adds no twist. */
function carried(from: MovingFrame, { point, tangent }: MovingFrame): MovingFrame {
  const step = subtract(point, from.point);
  const back = mirrored(from.tangent, step);
  const normal = mirrored(mirrored(from.normal, step), subtract(tangent, back));
  return frameOf(point, tangent, normalize(across(normal, tangent)));
}

/** The frame that starts as Frenet's and never turns about the tangent, as a function of t. */
export function rotationMinimising(path: Path): (t: number) => MovingFrame {
  const frames = [frenetFrame(path, 0)];
  for (let i = 1; i < STEPS; i++) frames.push(carried(frames[i - 1], frenetFrame(path, i / STEPS)));
  // From at least half a step back, as a reflection in a very short step is all rounding.
  return (t) => carried(frames[Math.max(0, Math.round(t * STEPS) - 1)], frenetFrame(path, t));
}
