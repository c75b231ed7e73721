import type { Point } from '../../core/types.js';
import { elevated, reduced } from './edits.js';
import type { CurveScene, Origin } from './scene.js';

export const pointsOf = (text: string): Point[] =>
  text.split(' ').map((point) => point.split(',').map(Number));

export const ARCH = '0,0 1,3 4,3 6,0';
const PARABOLA = '0,0 2,4 6,0';
/** Its box has the origin in a corner, from where the arrows of a weighted sum spread well. */
const FACING_ORIGIN = '0,2 3,5 8,4 7,0';
const WAVE = '0,0 1,4 4,-1 6,3';
export const LOOP = '1,0 7,6 -2,6 4,0';
export const QUARTIC = '1,0 0,3 3,4 6,3 5,0';

/** One idea a figure: its own layers, and the controls that bear on it. */
export const preset = (
  points: string,
  show: string,
  controls: string,
  rest?: Partial<CurveScene>,
): Partial<CurveScene> => ({
  points: pointsOf(points),
  show: `grid polygon weights ${show}`.trim().split(' '),
  controls: `${controls} layers presets history menu`.trim().split(' '),
  ...rest,
});

/** The layer that the idea is named after can be switched, beside the given tools. */
export const layer = (
  points: string,
  name: string,
  tools = 'play t',
  rest?: Partial<CurveScene>,
): Partial<CurveScene> => preset(points, `${name} labels`, `${tools} ${name}`, rest);

const built = (points: string, rest?: Partial<CurveScene>): Partial<CurveScene> =>
  preset(
    points,
    'construction labels',
    `play t degree ${rest?.method ? 'method' : 'construction'}`,
    rest,
  );

const edited = (points: string, ...edits: (typeof elevated)[]): Partial<CurveScene> =>
  preset(
    points,
    'labels',
    'degree',
    edits.reduce((curve: Origin, edit) => edit(curve), {
      points: pointsOf(points),
      weights: null,
      origin: null,
    }),
  );

export const presets: Record<string, () => Partial<CurveScene>> = {
  line: () => built('0,0 6,3'),
  quadratic: () => built(PARABOLA),
  cubic: () => built(ARCH),
  'string-art': () => layer(PARABOLA, 'string-art', 'steps', { samples: 24 }),
  casteljau: () => built(QUARTIC, { method: 'casteljau' }),
  levels: () =>
    preset(ARCH, 'construction table labels', 't level table', {
      t: 1 / 3,
      level: 1,
      numbers: 'exact',
    }),
  table: () => preset(ARCH, 'construction table labels', 'play t degree table', { t: 0.5 }),
  bernstein: () => built(FACING_ORIGIN, { method: 'bernstein', t: 0.5 }),
  matrix: () => built(FACING_ORIGIN, { method: 'matrix', t: 0.5 }),
  basis: () => layer(QUARTIC, 'basis', 'play t degree'),
  hull: () => layer('0,1 1,4 3,2 4,-1 7,1 6,3', 'hull', 'degree'),
  bounds: () => layer('1,0 -2,4 9,5 4,1', 'bounds', 'hull'),
  samples: () => layer(ARCH, 'samples', 'steps', { samples: 4 }),
  split: () => layer(ARCH, 'split'),
  tangent: () => layer('0,0 4,4 8,0', 'tangent', 'play t', { t: 0.45 }),
  hodograph: () => layer('1,0 0,3 6,4 5,0', 'hodograph', 'play t', { t: 0.3 }),
  curvature: () => layer('0,0 2,5 5,5 7,0', 'curvature', 'play t', { t: 0.5 }),
  inflection: () => layer(WAVE, 'curvature', 'play t', { t: 0.25 }),
  cusp: () =>
    preset('0,0 4,4 0,4 4,0', 'curvature labels', 'play t curvature hodograph', { t: 0.35 }),
  loop: () => built(LOOP),
  elevation: () => edited(ARCH, elevated, elevated),
  reduction: () => edited('0,0 1,4 3.5,-1 6,4 7,0', reduced),
  weights: () => layer(ARCH, 'basis', 'play t rational', { weights: [1, 2, 0.5, 1], t: 0.8 }),
  circle: () =>
    layer('1,0 1,1 0,1', 'curvature', 'play t', {
      weights: [1, Math.SQRT1_2, 1],
      t: 0.25,
      view: [-1.15, -1.15, 1.35, 1.35],
    }),
  'high-degree': () =>
    built(ARCH, {
      points: Array.from({ length: 201 }, (_, i) =>
        [i / 20, 2 * Math.sin(i / 16) + (i % 2 ? 0.6 : -0.6) * Math.sin(i / 64)].map(
          (value) => +value.toFixed(2),
        ),
      ),
    }),
};
