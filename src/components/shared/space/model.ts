import { fail } from '../../../core/error.js';
import { clamp } from '../../../core/vector.js';
import type { Orbit } from '../../../render/space/camera.js';
import { choice, number, numbers, setting } from '../scene/fields.js';
import { sharedFields, sharedInitial, type Fields, type Scene } from '../scene/model.js';

export const AXES = ['x', 'y', 'z'] as const;
export const MOST_DENSITY = 256;
const [LEAST_ZOOM, MOST_ZOOM] = [0.2, 50];

export interface SpaceScene extends Scene {
  camera: Orbit;
  up: (typeof AXES)[number];
  density: number;
}

export const spaceInitial: SpaceScene = {
  ...sharedInitial,
  camera: [32, 30, 1, 0, 0],
  up: 'z',
  density: 24,
};

export const limitZoom = (zoom: number): number => clamp(zoom, LEAST_ZOOM, MOST_ZOOM);

/** Brings a camera within range, with few enough digits to read in a link. */
export const tidyOrbit = ([azimuth, elevation, zoom, ...pan]: number[]): Orbit =>
  [azimuth % 360, clamp(elevation, -90, 90), limitZoom(zoom), ...pan].map(
    (value) => +value.toFixed(4) + 0,
  ) as Orbit;

function readCamera(value: unknown): Orbit {
  const given = numbers()(value);
  const [azimuth, elevation, zoom = 1, x = 0, y = 0] = given;
  return given.length < 6 && Math.abs(elevation) <= 90 && zoom === limitZoom(zoom)
    ? [azimuth, elevation, zoom, x, y]
    : fail(
        `Expected "azimuth elevation", then optionally "zoom x y"; elevation is −90 to 90 and zoom ${LEAST_ZOOM} to ${MOST_ZOOM}.`,
      );
}

/** The controls of every 3D element: two for the toolbar, and two in the menu. */
export const SPACE_CONTROLS = ['density', 'axis', 'up', 'fit-view'];

export const spaceFields = (
  layers: readonly string[],
  tools: readonly string[],
): Fields<SpaceScene> => ({
  ...sharedFields(layers, [...tools, ...SPACE_CONTROLS]),
  camera: setting(readCamera),
  up: setting(choice(AXES)),
  density: setting(number(1, MOST_DENSITY, true)),
});
