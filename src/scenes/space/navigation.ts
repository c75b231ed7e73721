import type { Point } from '../../core/types.js';
import { distance } from '../../core/vector.js';
import { EYE, slide, type Camera, type Orbit } from '../../render/space/camera.js';
import { DIRECTIONS } from '../tools.js';
import { limitZoom, tidyOrbit } from './scene.js';

const DEGREES_A_PIXEL = 0.45;

/** The near side of the model follows a drag of `[right, down]` pixels. */
export const turned = ([azimuth, elevation, ...rest]: Orbit, [right, down]: Point): Orbit =>
  tidyOrbit([azimuth - right * DEGREES_A_PIXEL, elevation + down * DEGREES_A_PIXEL, ...rest]);

/** Magnifies the picture by `factor` about `pixel`, then slides it by `shift` pixels. */
export function zoomed(
  [azimuth, elevation, before, panX, panY]: Orbit,
  { area: [left, top, width, height], focal }: Camera,
  factor: number,
  [x, y]: Point,
  shift: Point,
): Orbit {
  const zoom = limitZoom(before * factor);
  const grown = zoom / before;
  const pan = (fromMiddle: number, by: number): number =>
    ((fromMiddle * (1 - grown) + by) * EYE) / (focal * grown);
  return tidyOrbit([
    azimuth,
    elevation,
    zoom,
    panX + pan(x - left - width / 2, shift[0]),
    panY - pan(y - top - height / 2, shift[1]),
  ]);
}

/** The axis along which `point` can come closest to `pixel`. */
export function axisTowards(camera: Camera, point: Point, pixel: Point): number {
  const misses = point.map((_, axis) =>
    distance(pixel, camera.project(slide(camera, point, axis, pixel))),
  );
  return misses.indexOf(Math.min(...misses));
}

/**
 * The axis that a key moves a point along, and the sign. Up and down take the upright axis, left
 * and right the level one that runs most across the picture, and the page keys the third.
 */
export function keyAxis({ axes: [right], frame: { up } }: Camera, key: string): [number, number] {
  const [first, second] = [(up + 1) % 3, (up + 2) % 3];
  const [sideways, upward] = DIRECTIONS[key] ?? [0, 0];
  if (upward) return [up, upward];
  const firstIsAcross = Math.abs(right[first]) >= Math.abs(right[second]);
  const across = firstIsAcross ? first : second;
  const sign = Math.sign(right[across]);
  if (sideways) return [across, sideways * sign];
  const away = key === 'PageUp' ? sign : -sign;
  return firstIsAcross ? [second, away] : [first, -away];
}
