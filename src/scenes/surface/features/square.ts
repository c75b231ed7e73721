// The square of (u, v) that the surface is the image of, in the upper right corner of the figure.
import type { Box } from '../../../core/box.js';
import { transpose } from '../../../core/surface/net.js';
import type { Point } from '../../../core/types.js';
import { clamp } from '../../../core/vector.js';
import { label, line, lines, type Mark } from '../../../render/plane/marks.js';
import { contains, fitViewport, type Margin } from '../../../render/plane/viewport.js';
import { isSurface, U_COLOR, V_COLOR, type SurfaceFeature, type SurfaceScene } from '../scene.js';
import { parametersOf, shapeOf } from '../shape.js';
import { steppedPlace, tidyPlace } from './parameters.js';

/** Room round the square for a handle on its edge, and for the letters, in pixels. */
const MARGIN: Margin = [20, 12, 16, 20];

/** In a narrower figure it would cover the net. */
const isRoomy = ([, [right]]: Box): boolean => right > 400;

function inset([[left, top], [right]]: Box): Box {
  const side = clamp((right - left) / 8, 48, 84);
  // prettier-ignore
  return [[right - side - MARGIN[0] - MARGIN[2], top], [right, top + side + MARGIN[1] + MARGIN[3]]];
}

const boxOf = (scene: SurfaceScene): Box =>
  transpose(shapeOf(scene).breaks.map((breaks) => [breaks[0], breaks.at(-1)!])) as Box;

const placeAt = (scene: SurfaceScene, figure: Box, pixel: Point): Partial<SurfaceScene> =>
  tidyPlace(scene, fitViewport(boxOf(scene), inset(figure), MARGIN, true).fromPixel(pixel));

function squareMarks(scene: SurfaceScene): Mark[] {
  const [[left, bottom], [right, top]] = boxOf(scene);
  const [u, v] = parametersOf(scene);
  const upright = (x: number): Point[] => [bottom, top].map((y) => [x, y]);
  const level = (y: number): Point[] => [left, right].map((x) => [x, y]);
  const corners = [...level(bottom), ...level(top).reverse()];
  const [inU, inV] = shapeOf(scene).breaks;
  const knots = scene.show.includes('knots') ? [...inU.map(upright), ...inV.map(level)] : [];
  return [
    line(corners, { color: 'paper', width: 0, fill: 0.85 }),
    line(corners, { color: 'muted', width: 1, fill: 0.08, closed: true }),
    lines(knots, { color: 'muted', width: 1 }),
    line(level(v), { color: U_COLOR, width: 2 }),
    line(upright(u), { color: V_COLOR, width: 2 }),
    label([u, bottom], 'u', { math: true, offset: [0, 13] }),
    label([left, v], 'v', { math: true, offset: [-13, 0] }),
  ];
}

export const square: SurfaceFeature = {
  applies: isSurface,
  panel: ({ scene, usesT }) =>
    usesT && {
      name: 'uv',
      title: '',
      box: boxOf(scene),
      stretch: true,
      inset,
      margin: MARGIN,
      marks: ({ rect }) => (isRoomy(rect) ? squareMarks(scene) : []),
    },
  handles: ({ scene, usesT, selected, viewport, words }) =>
    usesT && isRoomy(viewport.rect)
      ? [
          {
            id: 'uv',
            owner: selected?.owner,
            at: parametersOf(scene),
            panel: 'uv',
            axes: ['u', 'v'],
            color: 'ink',
            radius: 5.5,
            setting: true,
            lesser: true,
            name: () => words.say('parameters'),
            move(to): Partial<SurfaceScene> {
              const [u, v] = parametersOf({ ...scene, u: to[0], v: to[1] });
              return { u, v };
            },
            drag: (pixel) => placeAt(scene, viewport.rect, pixel),
            nudge: (by) => steppedPlace(scene, by),
          },
        ]
      : [],

  /** A press anywhere in the square takes (u, v) there, which also serves those who cannot drag. */
  press({ scene, usesT, viewport }, { pixel }, act) {
    if (!usesT || !isRoomy(viewport.rect) || !contains(inset(viewport.rect), pixel)) return false;
    const place = (done: boolean): void => {
      act.pause();
      act.change(placeAt(scene, viewport.rect, pixel), done);
    };
    const end = (): void => place(true);
    const move = (to: { pixel: Point }): void => {
      pixel = to.pixel;
      place(false);
    };
    return { claimsTouch: true, move, tap: end, end, cancel: end };
  },
};
