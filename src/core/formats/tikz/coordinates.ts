import { fail, quote } from '../../error.js';
import type { Point } from '../../types.js';
import { add, addScaled, lerp } from '../../vector.js';
import { direction, transform, type Matrix } from '../affine.js';
import { readNumber } from '../number.js';

/** What coordinates mean at some place in a picture. */
export interface Frame {
  matrix: Matrix;
  /** What a number without a unit is worth along x and along y. */
  unit: Point;
  /** What a centimetre is worth. */
  cm: number;
  /** The points that have names, where they ended up. */
  named: Map<string, Point>;
}

const POINT = 2.54 / 72.27;
const CENTIMETRES: Record<string, number> = {
  cm: 1,
  mm: 0.1,
  in: 2.54,
  pt: POINT,
  bp: 2.54 / 72,
  em: 10 * POINT,
  ex: 4.3 * POINT,
};

/** A number or a length. Without a unit, it is worth `bare`. */
export function readLength(text: string, cm: number, bare: number): number {
  const word = text.replace(/[\s{}]/g, '');
  const unit = word.slice(-2);
  return Object.hasOwn(CENTIMETRES, unit)
    ? readNumber(word.slice(0, -2)) * CENTIMETRES[unit] * cm
    : readNumber(word) * bare;
}

/** A shift without a unit is in points. */
export const readShift = (text: string, { cm }: Frame): number => readLength(text, cm, POINT * cm);

/** `x,y`, `x,y,z` or `angle:radius`, before any transform. */
export function readVector(text: string, { cm, unit }: Frame): Point {
  const parts = text.replace(/^[{( ]+|(?<![)} ])[)} ]+$/g, '').split(/[,:]/);
  if (parts.length < 2) fail(`There is no coordinate called ${quote(parts[0])}.`);
  if (!text.includes(':')) return parts.map((part, axis) => readLength(part, cm, unit[axis] ?? 1));
  const radii = parts[1].split('and');
  return direction(readLength(parts[0], 1, 1)).map(
    (share, axis) => share * readLength(radii[axis] ?? radii[0], cm, unit[axis]) + 0,
  );
}

/** A third coordinate is kept as written. */
const place = (point: Point, matrix: Matrix): Point => [
  ...transform(matrix, point),
  ...point.slice(2),
];

export const placeVector = (vector: Point, { matrix }: Frame): Point =>
  place(vector, [...matrix.slice(0, 4), 0, 0]);

/** The calc library's sums and partway points: `$(A) + 2*(1,0)$`, `$(A)!.5!(B)$`. */
function calculate(text: string, frame: Frame): Point {
  const term = /([-+]?)(?:([\d./]+)\*)?\(([^()]*)\)(?:!([-\d./]+)!\(([^()]*)\))?/y;
  const sum = text.replace(/[\s$]/g, '');
  const origin = frame.matrix.slice(4);
  let result = origin;
  while (term.lastIndex < sum.length) {
    const [, sign, factor = '1', from, share, to] =
      term.exec(sum) ?? fail(`${quote(text)} is not read.`);
    const start = readCoordinate(from, frame);
    const point = to ? lerp(start, readCoordinate(to, frame), readNumber(share)) : start;
    result = addScaled(result, addScaled(point, origin, -1), readNumber(sign + factor));
  }
  return result;
}

/** What stands in a pair of round brackets. After `+` or `++` it is measured `from` a point. */
export function readCoordinate(text: string, frame: Frame, from?: Point): Point {
  const name = text.trim().replace(/\.center$/, '');
  const known = name[0] === '$' ? calculate(name, frame) : frame.named.get(name);
  if (known) return from ? add(from, addScaled(known, frame.matrix.slice(4), -1)) : [...known];
  const vector = readVector(name, frame);
  return from ? add(from, placeVector(vector, frame)) : place(vector, frame.matrix);
}
