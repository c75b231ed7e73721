import { fail, quote } from '../../error.js';
import { around, compose, rotation, shear, shift, stretch, type Matrix } from '../affine.js';
import { readCoordinate, readLength, readShift, readVector, type Frame } from './coordinates.js';

export type Option = [key: string, value: string];

/** The options in a pair of square brackets. A comma inside braces or round brackets parts none. */
export function optionsIn(text: string): Option[] {
  const parts = [''];
  let depth = 0;
  for (const letter of text.slice(1, -1)) {
    depth += +'{('.includes(letter) - +'})'.includes(letter);
    if (letter === ',' && !depth) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => {
    const [key, ...value] = part.split('=');
    return [key.trim(), value.join('=').trim()];
  });
}

export const readPlain = (text: string): number => readLength(text, 1, 1);

function mapOf([key, value]: Option, frame: Frame): Matrix | undefined {
  const [amount, centre = ''] = value.split(/:(.*)/s);
  switch (key) {
    case 'xshift':
      return shift(readShift(value, frame));
    case 'yshift':
      return shift(0, readShift(value, frame));
    case 'scale':
      return stretch(readPlain(value));
    case 'xscale':
      return stretch(readPlain(value), 1);
    case 'yscale':
      return stretch(1, readPlain(value));
    case 'xslant':
      return shear(readPlain(value), 0);
    case 'yslant':
      return shear(0, readPlain(value));
    case 'rotate':
      return rotation(readPlain(value));
    case 'rotate around':
      return around(readVector(centre, frame), rotation(readPlain(amount)));
    case 'scale around':
      return around(readVector(centre, frame), stretch(readPlain(amount)));
    case 'cm': {
      const [linear, offset = ''] = value.split('(');
      const entries = linear.split(',', 4).map(readPlain);
      return entries.length === 4
        ? [...entries, ...readVector(offset, frame).slice(0, 2)]
        : fail(`${quote(value)} is not read.`);
    }
  }
}

/** The frame inside a path, a scope or a picture with these options. */
export const withOptions = (outer: Frame, options: Option[]): Frame =>
  options.reduce((frame, option) => {
    const [key, value] = option;
    const { matrix, unit } = frame;
    if (key === 'shift') {
      const [x, y] = readCoordinate(value.replace(/^{? ?\(|\) ?}?$/g, ''), frame);
      return { ...frame, matrix: [...matrix.slice(0, 4), x, y] };
    }
    if (key === 'x' || key === 'y') {
      const axis = +(key === 'y');
      const parts = value.includes('(') ? readVector(value, frame) : [];
      if (parts[1 - axis]) fail(`The slanted axis ${quote(value)} is not read.`);
      const worth = parts[axis] ?? readShift(value, frame);
      return { ...frame, unit: axis ? [unit[0], worth] : [worth, unit[1]] };
    }
    const map = mapOf(option, frame);
    return map ? { ...frame, matrix: compose(matrix, map) } : frame;
  }, outer);

/** As for a scope. But a whole picture's scale is its size on paper, and changes no coordinate. */
export function pictureFrame(outer: Frame, options: Option[]): Frame {
  const [x, y] = withOptions(
    outer,
    options.filter(([key]) => /^[xy]$/.test(key)),
  ).unit;
  const isEven = x === y && x > 0;
  const kept = options.filter(
    ([key, value]) => !(key === 'scale' && value[0] !== '-') && !(isEven && /^[xy]$/.test(key)),
  );
  return withOptions({ ...outer, cm: isEven ? 1 / x : 1 }, kept);
}
