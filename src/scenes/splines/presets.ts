import { readPlane } from '../../core/formats/points.js';
import type { Point } from '../../core/types.js';
import type { SplineScene } from './scene.js';

type Preset = () => Partial<SplineScene>;

export const pointsIn = (text: string): Point[] =>
  text.split(' ').map((pair) => pair.split(',').map(Number));

/** Every preset has the grid, and names its other layers. */
const preset =
  (kinds: string, layers: string, points: string, rest?: Partial<SplineScene>): Preset =>
  () => ({
    kinds: kinds.split(' '),
    show: `grid ${layers}`.trim().split(' '),
    ...(points[0] === 'M' ? { pieces: readPlane(points).pieces } : { points: pointsIn(points) }),
    ...rest,
  });

const WAVE = '0,0 1,3 3.5,4 5,0.5 7.5,0 9,3.5 11,2';
const SHAPE = '0,0 1,4 4,2.5 7,4.5 8,0.5';
const LOOP = '0,1 2,4 5,2.8 8,4 9,0.5 4,0';

export const presets: Record<string, Preset> = {
  'local-control': preset(
    'natural bezier',
    'influence labels',
    '0,1 1.5,3 3,1 4.5,3 6,1 7.5,3 9,1 10.5,3',
  ),
  kinds: preset(
    'linear natural catmull-rom b-spline',
    'influence',
    '0,0 1,3.5 4,4 4.6,3.4 5,0 8,0.5 10,4',
    { knots: 'clamped' },
  ),
  closed: preset('natural b-spline', 'influence continuity', LOOP, { closed: true }),
  hermite: preset('hermite', 'polygon labels', '0,0 4,2 8,0.5', {
    tangents: pointsIn('1,4 3,-3 2,3'),
  }),
  'catmull-rom': preset('catmull-rom', 'influence', '0,5 10,5 10,4 1.5,1 1.5,0 11.5,0', {
    alpha: 0,
  }),
  runge: () => ({
    kinds: ['polynomial', 'natural'],
    show: ['grid'],
    points: Array.from({ length: 11 }, (_, i) => [(i - 5) / 2, 1 / (1 + (i - 5) ** 2)]),
  }),
  continuity: preset(
    'bezier',
    'continuity',
    'M0-3C1-3.5 1.8-2 2 0C2.4-1.5 3.4-4 4-4C5.3-4 5.5-1 6.5-1C7.5-1 8.3-2.6 9-2.6C10.05-2.6 10.775 1 11.5 1S12.95-2.6 14-2.6',
  ),
  velocity: preset(
    'bezier',
    'continuity velocity',
    'M0 0C0-2 2.4-3 3-3C5-3 5 0 7 0C9 0 10-1 10-3',
    { t: 0.36 },
  ),
  curvature: preset(
    'bezier',
    'continuity curvature',
    'M0 0C0-1.5 1-3 3-3C5-3 5 0 7 0C8.5 0 10.5-1.6875 11-3',
  ),
  letter: preset(
    'bezier',
    'influence',
    'M0 0V-7H3Q6-7 6-4.8T3-2.6H1.5V0ZM1.5-3.8H2.8C5-3.8 5-5.8 2.8-5.8H1.5Z',
  ),
  'b-spline': preset('b-spline', 'polygon basis influence labels', WAVE),
  clamped: preset('b-spline', 'polygon basis continuity', WAVE, { knots: 'clamped' }),
  'de-boor': preset(
    'b-spline',
    'polygon construction basis labels',
    '0,0 1,5.5 8,6.5 11,1.5 5.5,0',
    {
      knots: 'clamped',
      t: 0.3,
    },
  ),
  'knot-insertion': preset('b-spline', 'polygon basis continuity', '0,0 1,4 5,4 7,0 10,3', {
    knots: 'clamped',
    t: 0.25,
  }),
  circle: preset('b-spline', 'polygon basis labels', '1,0 1,1 0,1 -1,1 -1,0 -1,-1 0,-1 1,-1', {
    closed: true,
    degree: 2,
    knots: [0, 0, 1, 1, 2, 2, 3, 3, 4],
    // With room for the weights of the lower corners.
    view: [-1.5, -1.65, 1.5, 1.45],
    weights: [1, Math.SQRT1_2, 1, Math.SQRT1_2, 1, Math.SQRT1_2, 1, Math.SQRT1_2],
  }),
  table: preset('b-spline', 'polygon construction table labels', '0,0 2,8 10,8 14,0 20,6', {
    knots: 'clamped',
    t: 0.25,
    level: 1,
  }),
  hull: preset('b-spline', 'polygon hull', WAVE, { knots: 'clamped' }),
  construction: preset('natural', 'construction', '0,0 4,6 8,0', { closed: true, t: 0.5 }),
  forms: preset('hermite', 'forms', '0,0 4,3', { tangents: pointsIn('9,0 6,0'), t: 0.5 }),
  basis: preset('natural', 'basis labels', '0,0 2,3.5 5,1 8,3.5 10,0.5'),
  // The loop is a thirtieth as wide as the curve, so the view is a close-up.
  times: preset('natural', 'timeline labels', '-30,-12 0,0 0.5,0 30,-12', {
    times: 'uniform',
    t: 0.48,
    view: [-3, -2, 3.5, 2.5],
  }),
  keyframes: preset('natural', 'labels', '0,0 1,20 3,10 4,30', { times: 'x', aspect: 'free' }),
  system: preset('natural', 'system labels', '1,-1 -1,2 1,4 4,3 7,5'),
  'b-polygon': preset('natural', 'b-polygon', '0,0 2,3 5,2 8,3.5 10,1'),
  graphs: preset('catmull-rom', 'graphs labels', '0,0 2,3.5 5,1 8,3.5 10,0.5', { alpha: 0 }),
  spacing: preset('natural', 'spacing constant-speed length', '0,0 1,2.5 2.5,3 8,1 10,3.5'),
  tension: preset('catmull-rom', 'polygon', '0,0 0,5 8,5 8,0', {
    closed: true,
    times: 'uniform',
    tension: 0.5,
  }),
  cascade: preset('bezier', 'continuity influence', '0,0 2,1 4,0 6,1 8,0', {
    join: 'c2',
    view: [-0.5, -2, 8.5, 3],
  }),
  chaikin: preset('chaikin', 'polygon stencil labels', SHAPE, { closed: true, level: 1 }),
  cubic: preset('cubic', 'polygon stencil limit labels', SHAPE, { closed: true, level: 1 }),
  'four-point': preset('four-point', 'polygon stencil limit labels', SHAPE, {
    closed: true,
    level: 1,
  }),
};
