// The unit square that the patch is the image of, in the upper right corner of the figure.
import type { Box } from '../../core/box.js';
import type { Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import { label, line, type Mark } from '../../render/plane/marks.js';
import { fitViewport, type Viewport } from '../../render/plane/viewport.js';
import type { Words } from '../../strings/words.js';
import { handleMarks, type Handle } from '../shared/handles.js';
import { U_COLOR, V_COLOR } from './layers.js';
import type { SurfaceScene } from './model.js';

/** Room round the square for a handle on its edge, in pixels. */
const RIM = 12;

export function squareView([[left, top], [right]]: Box): Viewport {
  const size = clamp((right - left) / 8, 52, 84) + 2 * RIM;
  // prettier-ignore
  return fitViewport([[0, 0], [1, 1]], [[right - size - 4, top], [right - 4, top + size]], [RIM, RIM, RIM, RIM]);
}

export function parametersAt({ fromPixel }: Viewport, pixel: Point): Partial<SurfaceScene> {
  const [u, v] = fromPixel(pixel).map((value) => clamp(+value.toFixed(2), 0, 1));
  return { u, v };
}

export const squareHandle = (scene: SurfaceScene, words: Words): Handle<SurfaceScene> => ({
  id: 'uv',
  at: [scene.u, scene.v],
  panel: 'uv',
  axes: ['u', 'v'],
  color: 'ink',
  radius: 5.5,
  step: 0.02,
  setting: true,
  name: () => words.say('parameters'),
  move: ([u, v]) => ({ ...scene, u: clamp(u, 0, 1), v: clamp(v, 0, 1) }),
});

/** In pixels, with the handle. */
export function squareMarks(
  { toPixel }: Viewport,
  handle: Handle<SurfaceScene>,
  lit: (string | undefined)[],
): Mark[] {
  const [[left, bottom], [right, top], [x, y]] = [[0, 0], [1, 1], handle.at].map(toPixel);
  // prettier-ignore
  const corners = [[left, top], [right, top], [right, bottom], [left, bottom]];
  // prettier-ignore
  return [
    line(corners, { color: 'paper', width: 0, fill: 0.85 }),
    line(corners, { color: 'muted', width: 1, fill: 0.08, closed: true }),
    line([[left, y], [right, y]], { color: U_COLOR, width: 2 }),
    line([[x, top], [x, bottom]], { color: V_COLOR, width: 2 }),
    label([x, bottom], 'u', { math: true, offset: [0, 13] }),
    label([left, y], 'v', { math: true, offset: [-13, 0] }),
    ...handleMarks([{ ...handle, pixel: [x, y] }], lit),
  ];
}
