// The choice of method, and the sum or product that a student would write for it.
import { bernstein, binomials } from '../../../core/curve/bernstein.js';
import { lift, project } from '../../../core/curve/rational.js';
import { transpose } from '../../../core/curve/split.js';
import { dot } from '../../../core/vector.js';
import type { Table, Working } from '../../tools.js';
import { pointOf } from '../geometry.js';
import { METHODS, type CurveFeature, type CurveFigure, type Method } from '../scene.js';

/** Past this degree the numbers are too many to read, and the matrix starts to lose digits. */
const HIGHEST_DEGREE = 12;

export const tooLarge = ({ points, words }: CurveFigure): Working | false =>
  points.length > HIGHEST_DEGREE + 1 && [words.say('tooLarge', HIGHEST_DEGREE)];

const weightedSum = ({
  scene,
  points,
  weights,
  t,
  words: { number, point },
}: CurveFigure): Working => [
  'B(t)',
  ...bernstein(points.length - 1, t, weights ?? undefined).map((share, i) => ({
    name: i ? '+' : '=',
    text: `${number(share, 3)} ${point(points[i])}`,
    color: i,
  })),
  { text: `= ${point(pointOf(scene, t))}`, strong: true },
];

/** Row i holds the coefficient of tⁱ in each basis function. */
const basisMatrix = (degree: number): number[][] =>
  binomials(degree).map((outer, i) => {
    const inner = binomials(i);
    return binomials(degree).map((_, j) => (j > i ? 0 : (-1) ** (i - j) * outer * inner[j]));
  });

function product({ points, weights, t, words: { number, point } }: CurveFigure): Working {
  const powers = points.map((_, i) => t ** i);
  const basis = basisMatrix(points.length - 1);
  const geometry = weights ? lift(points, weights) : points;
  const times = (row: number[], matrix: number[][]): number[] =>
    transpose(matrix).map((column) => dot(row, column));
  const result = times(times(powers, basis), geometry);
  const matrix = (caption: string, rows: number[][], decimals?: number): Table => ({
    caption,
    brackets: true,
    rows: rows.map((row) => row.map((value) => number(value, decimals))),
  });
  return [
    matrix(points.length > 2 ? '1, t, t², …' : '1, t', [powers], 3),
    matrix('M', basis, 0),
    matrix(weights ? 'wx, wy, w' : 'x, y', geometry),
    { text: `= ${point(result)}${weights ? ` → ${point(project(result))}` : ''}`, strong: true },
  ];
}

const picker: CurveFeature = {
  tools: {
    method: ({ method, words: { say } }, act) => ({
      kind: 'choice',
      name: say('method'),
      value: method,
      options: METHODS.map((value) => ({ value, label: say(value) })),
      set: (value) => act.change({ method: value as Method }),
      place: 'chips',
      lesser: true,
    }),
  },
};

const written: CurveFeature = {
  applies: ({ method }) => method !== 'casteljau',
  usesT: true,
  workings: (figure) => [
    tooLarge(figure) || (figure.method === 'matrix' ? product : weightedSum)(figure),
  ],
};

export const method = [picker, written];
