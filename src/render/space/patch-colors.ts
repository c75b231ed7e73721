import { lerp } from '../../core/vector.js';
import type { Palette } from '../plane/marks.js';
import { rgbOf } from '../plane/rgb.js';
import type { PatchMark } from './marks.js';

/** A patch's colours at the values 0, −1 and 1, as red, green and blue from 0 to 255. */
export const patchColors = ({ color, map, wash = 0.22 }: PatchMark, palette: Palette): number[][] =>
  [color, map?.low ?? color, map?.high ?? color].map((name) =>
    lerp(rgbOf(palette(name)), rgbOf(palette('paper')), wash),
  );
