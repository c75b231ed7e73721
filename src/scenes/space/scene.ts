import { fail } from '../../core/error.js';
import { clamp } from '../../core/vector.js';
import type { Point } from '../../core/types.js';
import type { Camera, Orbit } from '../../render/space/camera.js';
import type { Projection } from '../../render/plane/viewport.js';
import { numbers } from '../fields.js';
import type { DrawnScene } from '../scene-model.js';

export const AXES = ['x', 'y', 'z'] as const;
const [LEAST_ZOOM, MOST_ZOOM] = [0.2, 50];

export interface SpaceScene extends DrawnScene {
  camera: Orbit;
  up: (typeof AXES)[number];
  /** The cells along each side of a patch's mesh. Only scenes of patches make it an attribute. */
  density: number;
  /** The axis that the user chose for drags, and the one that the drag under way keeps to. */
  chosenAxis: number | null;
  dragAxis: number | null;
}

export interface SpaceView extends Camera, Projection {
  /** The surface that shows at a pixel, by its index among the scene's surface marks, or −1. */
  surfaceAt(pixel: Point): number;
}

export const limitZoom = (zoom: number): number => clamp(zoom, LEAST_ZOOM, MOST_ZOOM);

/** Brings a camera within range, with few enough digits to read in a link. */
export const tidyOrbit = ([azimuth, elevation, zoom, ...pan]: number[]): Orbit =>
  [azimuth % 360, clamp(elevation, -90, 90), limitZoom(zoom), ...pan].map(
    (value) => +value.toFixed(4) + 0,
  ) as Orbit;

export function readCamera(value: unknown): Orbit {
  const given = numbers()(value);
  const [azimuth, elevation, zoom = 1, x = 0, y = 0] = given;
  return given.length < 6 && Math.abs(elevation) <= 90 && zoom === limitZoom(zoom)
    ? [azimuth, elevation, zoom, x, y]
    : fail(
        `Expected "azimuth elevation", then optionally "zoom x y"; elevation is −90 to 90 and zoom ${LEAST_ZOOM} to ${MOST_ZOOM}.`,
      );
}
