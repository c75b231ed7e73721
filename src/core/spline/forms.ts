import type { Point } from '../types.js';

type Matrix = number[][];

/** A matrix of whole numbers, over one divisor. */
export interface Fractions {
  rows: Matrix;
  divisor: number;
}

/**
 * For each way to give one cubic, p(t) = (1 t t² t³)·`basis`·G, where the rows of G are its four
 * points or vectors. Hermite's are the two ends, then the velocities there. `inverse` undoes `basis`.
 */
// prettier-ignore
const FORMS = {
  power: {
    basis: { rows: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]], divisor: 1 },
    inverse: { rows: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]], divisor: 1 },
  },
  bezier: {
    basis: { rows: [[1, 0, 0, 0], [-3, 3, 0, 0], [3, -6, 3, 0], [-1, 3, -3, 1]], divisor: 1 },
    inverse: { rows: [[3, 0, 0, 0], [3, 1, 0, 0], [3, 2, 1, 0], [3, 3, 3, 3]], divisor: 3 },
  },
  hermite: {
    basis: { rows: [[1, 0, 0, 0], [0, 0, 1, 0], [-3, 3, -2, -1], [2, -2, 1, 1]], divisor: 1 },
    inverse: { rows: [[1, 0, 0, 0], [1, 1, 1, 1], [0, 1, 0, 0], [0, 1, 2, 3]], divisor: 1 },
  },
  'b-spline': {
    basis: { rows: [[1, 4, 1, 0], [-3, 0, 3, 0], [3, -6, 3, 0], [-1, 3, -3, 1]], divisor: 6 },
    inverse: { rows: [[3, -3, 2, 0], [3, 0, -1, 0], [3, 3, 2, 0], [3, 6, 11, 18]], divisor: 3 },
  },
};

export type CubicForm = keyof typeof FORMS;

export const CUBIC_FORMS = Object.keys(FORMS) as CubicForm[];

const multiply = (left: Matrix, right: Matrix): Matrix =>
  left.map((row) =>
    right[0].map((_, column) => row.reduce((sum, value, i) => sum + value * right[i][column], 0)),
  );

const divide = (rows: Matrix, divisor: number): Matrix =>
  rows.map((row) => row.map((value) => value / divisor));

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : Math.abs(a));

/** The matrix from one form's G to another's, in lowest terms. To `power`, it is the basis matrix. */
export function conversionMatrix(from: CubicForm, to: CubicForm): Fractions {
  const [{ inverse }, { basis }] = [FORMS[to], FORMS[from]];
  const rows = multiply(inverse.rows, basis.rows);
  const divisor = inverse.divisor * basis.divisor;
  const common = rows.flat().reduce(gcd, divisor);
  return { rows: divide(rows, common), divisor: divisor / common };
}

/** The same cubic in another form. */
export function convertCubic(geometry: Point[], from: CubicForm, to: CubicForm): Point[] {
  const { rows, divisor } = conversionMatrix(from, to);
  return divide(multiply(rows, geometry), divisor);
}
