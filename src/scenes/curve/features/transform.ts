// Affine invariance: a box that moves, turns, scales and shears all the points, and so the curve.
import { boxOf, extentOf } from '../../../core/box.js';
import type { Point } from '../../../core/types.js';
import {
  addScaled,
  cross2,
  dot,
  lerp,
  perpendicular,
  scale,
  subtract,
} from '../../../core/vector.js';
import { label, line } from '../../../render/plane/marks.js';
import { roundTo } from '../../../render/plane/viewport.js';
import { isMovable } from '../further-fields.js';
import { stroke } from '../geometry.js';
import type { CurveFeature, CurveScene, Frame, Mapping } from '../scene.js';

const COLOR = 5;

/** The point with these coordinates in a frame, in which its corners are (±1, ±1). */
const placeIn = ({ centre, right, up }: Frame, [x, y]: Point): Point =>
  addScaled(addScaled(centre, right, x), up, y);

function coordinatesIn({ centre, right, up }: Frame, point: Point): Point {
  const way = subtract(point, centre);
  return scale([cross2(way, up), cross2(right, way)], 1 / cross2(right, up));
}

const imageOf = ({ from, to }: Mapping, point: Point): Point =>
  placeIn(to, coordinatesIn(from, point));

function mappingOf({ mapping, points, others }: CurveScene): Mapping {
  if (mapping) return mapping;
  const curves = [points, ...(others ?? [])];
  const box = boxOf(curves.flat());
  const centre = lerp(...box, 0.5);
  const [width, height] = subtract(box[1], centre).map((half) => half + (extentOf(box) / 14 || 1));
  const from = { centre, right: [width, 0], up: [0, height] };
  return { from, to: from, curves };
}

/** A flat box could never be opened again. */
const notFlat = (factor: number): number => (Math.abs(factor) < 0.05 ? 0.05 : factor);

/** Each handle's place in the box, and the box after it is taken to a point. */
const GRIPS = {
  shift: { at: [0, 0], moved: (frame, centre) => ({ ...frame, centre }) },
  turn: {
    at: [1, 0],
    moved({ centre, right, up }, to) {
      const way = subtract(to, centre);
      const angle = Math.atan2(cross2(right, way), dot(right, way));
      const turned = (side: Point): Point =>
        addScaled(scale(side, Math.cos(angle)), perpendicular(side), Math.sin(angle));
      return { centre, right: turned(right), up: turned(up) };
    },
  },
  scale: {
    at: [1, 1],
    moved(frame, to) {
      const [x, y] = coordinatesIn(frame, to).map(notFlat);
      return { ...frame, right: scale(frame.right, x), up: scale(frame.up, y) };
    },
  },
  shear: {
    at: [0, 1],
    moved: (frame, to) => ({
      ...frame,
      up: addScaled(frame.up, frame.right, coordinatesIn(frame, to)[0]),
    }),
  },
} satisfies Record<string, { at: Point; moved(frame: Frame, to: Point): Frame }>;

const NAMES = Object.keys(GRIPS) as (keyof typeof GRIPS)[];

// prettier-ignore
const cornersOf = (frame: Frame): Point[] =>
  [[-1, -1], [1, -1], [1, 1], [-1, 1]].map((corner) => placeIn(frame, corner));

/** Always from the first points, so that rounding does not add up. */
function mappedTo(scene: CurveScene, to: Frame): Partial<CurveScene> {
  const mapping = { ...mappingOf(scene), to };
  const digit = 10 ** Math.floor(Math.log10(extentOf(cornersOf(to))) - 6);
  const [points, ...others] = mapping.curves.map((curve) =>
    curve.map((point) => imageOf(mapping, point).map((value) => roundTo(value, digit))),
  );
  return { mapping, points, others: scene.others && others };
}

export const transform: CurveFeature = {
  name: 'transform',
  applies: isMovable,
  content: ({ scene }) => cornersOf(mappingOf(scene).to),
  marks({ scene, mapping, weights, viewport, words }) {
    const { to, curves } = mappingOf(scene);
    return [
      mapping &&
        stroke({ points: curves[0], weights }, viewport, {
          color: 'muted',
          width: 1.5,
          opacity: 0.6,
        }),
      line(cornersOf(to), { color: COLOR, width: 1, fill: 0.05, closed: true, solid: true }),
      ...NAMES.map((name) =>
        label(placeIn(to, GRIPS[name].at), words.say(name), {
          color: 'muted',
          awayFrom: to.centre,
        }),
      ),
    ];
  },
  handles({ scene, words }) {
    const { to: frame } = mappingOf(scene);
    return NAMES.map((name) => ({
      id: name,
      at: placeIn(frame, GRIPS[name].at),
      color: COLOR,
      shape: 'square',
      radius: 5.5,
      name: () => words.say(name),
      move: (to) => mappedTo(scene, GRIPS[name].moved(frame, to)),
    }));
  },
};
