import { dot, lerp } from '../../core/vector.js';
import type { Palette } from '../plane/marks.js';
import { rgbOf } from '../plane/rgb.js';
import type { SurfaceMark } from './marks.js';

/** A colour that is dark enough for a line on white paper leaves no room for shade, so it is lifted. */
function lifted(rgb: number[]): number[] {
  const lift = 0.8 * Math.max(0, 165 - dot(rgb, [0.3, 0.59, 0.11]));
  return rgb.map((byte) => Math.min(255, byte + lift));
}

/** A patch's colours at the values 0, −1 and 1, as red, green and blue from 0 to 255. */
export const patchColors = ({ color, map, wash = 0 }: SurfaceMark, palette: Palette): number[][] =>
  // The colours of a map must match its legend.
  map
    ? [color, map.low, map.high].map((name) => rgbOf(palette(name)))
    : Array<number[]>(3).fill(lerp(lifted(rgbOf(palette(color))), rgbOf(palette('paper')), wash));
