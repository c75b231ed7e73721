import { bSpline } from './b-spline.js';
import { bezier } from './bezier.js';
import { catmullRom } from './catmull-rom.js';
import { hermite } from './hermite.js';
import { linear } from './linear.js';
import { natural } from './natural.js';
import { polynomial } from './polynomial.js';

/** In the order of drawing: the wide strokes first, so that curves that coincide both show. */
export const KINDS = {
  natural,
  linear,
  polynomial,
  'catmull-rom': catmullRom,
  'b-spline': bSpline,
  hermite,
  bezier,
};

export type KindName = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as KindName[];
