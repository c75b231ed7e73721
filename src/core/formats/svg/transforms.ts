import { fail, quote } from '../../error.js';
import {
  around,
  compose,
  IDENTITY,
  rotation,
  shear,
  shift,
  stretch,
  type Matrix,
} from '../affine.js';
import type { Style } from './styles.js';

/** In pixels and degrees. An em is taken at the default font size. */
const UNITS: Record<string, number | undefined> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
  em: 16,
  deg: 1,
  rad: 180 / Math.PI,
  turn: 360,
};

const QUANTITY = /([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([a-z%]*)/gi;

/** The lengths or angles in a value. A percentage is of the size at its place in `sizes`. */
export const quantitiesIn = (value?: string, sizes: number[] = []): number[] =>
  [...(value ?? '').matchAll(QUANTITY)].map(([whole, number, unit], i) => {
    const result = +number * (unit === '%' ? sizes[i] / 100 : UNITS[unit]!);
    return isFinite(result)
      ? result
      : fail(`The length ${quote(whole)} is not read. Write it in px.`);
  });

const slope = (degrees = 0): number => Math.tan((degrees * Math.PI) / 180);

const FUNCTIONS: Record<string, (...values: number[]) => Matrix> = {
  matrix: (...values) => values,
  translate: shift,
  translatex: shift,
  translatey: (y) => shift(0, y),
  scale: stretch,
  scalex: (x) => stretch(x, 1),
  scaley: (y) => stretch(1, y),
  rotate: (degrees, x, y) => around([x, y], rotation(degrees)),
  skew: (x, y) => shear(slope(x), slope(y)),
  skewx: (x) => shear(slope(x), 0),
  skewy: (y) => shear(0, slope(y)),
};

/** An element's own transform, in a viewport of this size. */
export function transformOf(style: Style, size: number[]): Matrix {
  let matrix = IDENTITY;
  for (const call of style.transform?.toLowerCase().split(')').slice(0, -1) ?? []) {
    const [word, values] = call.split('(');
    const name = word.replace(/[\s,]/g, '');
    const sizes = name.startsWith('scale') ? [1, 1] : size.slice(+name.endsWith('y'));
    const next = Object.hasOwn(FUNCTIONS, name)
      ? FUNCTIONS[name](...quantitiesIn(values, sizes).slice(0, 7))
      : [];
    if (next.length !== 6 || !next.every(isFinite))
      fail(`The transform ${quote(`${call})`)} is not read.`);
    matrix = compose(matrix, next);
  }
  const words = style['transform-origin']?.trim().split(/\s+/, 2) ?? ['0', '0'];
  if (/top|bottom/.test(words[0]) || /left|right/.test(words[1]))
    words.unshift(words[1] ?? 'center');
  const origin = size.map((extent, axis) => {
    const word = words[axis] ?? 'center';
    const share = [/left|top/, /center/, /right|bottom/].findIndex((side) => side.test(word));
    return share < 0 ? (quantitiesIn(word, [extent])[0] ?? 0) : (share * extent) / 2;
  });
  return around(origin, matrix);
}

/** What puts a `viewBox` into a viewport of this size. */
export function fitBox([x, y, ...box]: number[], size: number[], aspect = ''): Matrix {
  const ratios = size.map((extent, axis) => extent / box[axis]);
  const common = Math[aspect.includes('slice') ? 'max' : 'min'](...ratios);
  const scales = aspect.includes('none') ? ratios : [common, common];
  const [left, top] = ['x', 'Y'].map((letter, axis) => {
    const share = aspect.includes(`${letter}Min`) ? 0 : aspect.includes(`${letter}Max`) ? 1 : 0.5;
    return share * (size[axis] - scales[axis] * box[axis]);
  });
  return compose(shift(left, top), stretch(scales[0], scales[1]), shift(-x, -y));
}
