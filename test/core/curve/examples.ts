/** Points from text, which keeps the known answers on one line. */
export const curveOf = (text) => text.split(' ').map((point) => point.split(',').map(Number));

export const CUSP = curveOf('0,0 1,1 0,1 1,0');
export const DOUBLING_BACK = curveOf('0,0 10,0 -10,0 20,0');
export const ARC = curveOf('1,0 1,1 0,1');
export const ARC_WEIGHTS = [1, Math.SQRT1_2, 1];

export const zigzag = (degree) => Array.from({ length: degree + 1 }, (_, i) => [i, i % 2]);

/** Control points scattered over a square of side 2. */
export const scatter = (degree) =>
  Array.from({ length: degree + 1 }, (_, i) => [Math.sin(i * i + 1), Math.cos(3 * i * i)]);

export const steps = (count) => Array.from({ length: count + 1 }, (_, i) => i / count);
