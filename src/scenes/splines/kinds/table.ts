import { bSpline } from './b-spline.js';
import { bezier } from './bezier.js';
import { catmullRom } from './catmull-rom.js';
import { hermite } from './hermite.js';
import type { Kind } from './kind.js';
import { linear } from './linear.js';
import { natural } from './natural.js';
import { polynomial } from './polynomial.js';
import { subdivided } from './subdivided.js';

/** In the order of drawing: the wide strokes first, so that curves that coincide both show. */
const TABLE = {
  natural,
  linear,
  polynomial,
  'catmull-rom': catmullRom,
  'b-spline': bSpline,
  hermite,
  bezier,
  chaikin: subdivided('chaikin', { color: 4, width: 2.5 }),
  cubic: subdivided('cubic', { color: 0, width: 2.5, dash: [9, 4] }),
  'four-point': subdivided('four-point', { color: 6, width: 2.5, dash: [2, 5] }),
};

export type KindName = keyof typeof TABLE;

export const KINDS: Record<string, Kind> = TABLE;

export const KIND_NAMES = Object.keys(KINDS);
