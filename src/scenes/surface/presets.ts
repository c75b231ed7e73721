import type { NurbsSurface } from '../../core/surface/nurbs.js';
import { cylinder, sphere, torus } from '../../core/surface/round-shapes.js';
import type { Net, Point } from '../../core/types.js';
import type { SurfaceScene } from './scene.js';

/** Points a unit apart, at these heights. */
const heights = (...rows: number[][]): Net => rows.map((row, y) => row.map((z, x) => [x, y, z]));

const pointsOf = (text: string): Point[] =>
  text.split(' ').map((point) => point.split(',').map(Number));

export const flatNet = ([inU, inV]: number[]): Net =>
  heights(...Array<number[]>(inV + 1).fill(Array<number>(inU + 1).fill(0)));

export const HILL = heights(
  [0.4, -0.1, 0.8, 0],
  [0.7, 1.2, 1.7, 0.7],
  [0.8, 1.6, 1.4, -0.1],
  [0.9, 1.2, 0.8, 0.5],
);

/** The same when reflected in its middle point, where it therefore has an inflection. */
const BEND = {
  net: [pointsOf('-3,-1.5,-1 -3,-0.5,1 -1.3,1.2,2 1.3,-1.2,-2 3,0.5,-1 3,1.5,1')],
  knotsU: [0, 0, 0, 0, 0.35, 0.65, 1, 1, 1, 1],
};

const exactly = ({
  net,
  degree,
  knotsU,
  knotsV,
  weights,
}: NurbsSurface): Partial<SurfaceScene> => ({
  net,
  degree,
  knotsU,
  knotsV,
  weights: weights!.flat(),
  camera: [24, 22, 1, 0, 0],
});

export const presets: Record<string, () => Partial<SurfaceScene>> = {
  flat: () => ({ net: flatNet([3, 3]) }),
  dome: () => ({
    net: heights([0, 0.8, 0.8, 0], [0.8, 1.7, 1.7, 0.8], [0.8, 1.7, 1.7, 0.8], [0, 0.8, 0.8, 0]),
  }),
  saddle: () => ({
    net: heights([1, 0, 0, 1], [2, 1, 1, 2], [2, 1, 1, 2], [1, 0, 0, 1]),
  }),
  wave: () => ({
    net: heights(
      [1.1, -0.6, 0.6, 1.9, 0.2],
      [1, -0.5, 1, 1.9, 0.1],
      [0.8, -0.3, 1.5, 1.6, 0],
      [0.6, 0, 1.9, 1.1, 0.1],
    ),
  }),
  'space-curve': () => ({ net: [pointsOf('0,0,0 3,0,0 3,3,0 0,3,2')] }),
  'b-spline': () => ({
    net: heights(
      [0, 0.2, 0.4, 0.2, 0, 0.2],
      [0.2, 0.8, 1.2, 0.4, 0.2, 0.4],
      [0.4, 1.2, 1.8, 0.6, 0.6, 0.6],
      [0.6, 0.8, 1, 1, 1.6, 0.8],
      [0.8, 0.8, 1, 1.8, 2.2, 1],
      [1, 1.2, 1.4, 1.6, 1.6, 1.2],
    ),
    knotsU: 'clamped',
    knotsV: 'clamped',
    u: 2.5,
    v: 0.5,
    show: ['surface', 'net', 'knots', 'influence'],
    camera: [32, 40, 0.92, -0.08, 0],
  }),
  tube: () => ({
    net: [1.6, 0.6, 1, 1.8].map((radius, z) =>
      pointsOf('1,0 0.5,0.9 -0.5,0.9 -1,0 -0.5,-0.9 0.5,-0.9').map(([x, y]) => [
        +(radius * x).toFixed(2),
        +(radius * y).toFixed(2),
        z,
      ]),
    ),
    closedU: true,
  }),
  sphere: () => exactly(sphere(1)),
  torus: () => exactly(torus(2, 0.75)),
  cylinder: () => exactly(cylinder(1, 2)),
  vase: () => ({
    profile: pointsOf('0,0 0.9,0 1.9,1.2 1.4,2.5 0.2,3.1 0.6,3.8 1,4'),
    degree: [2, 3],
    show: ['surface'],
    camera: [32, 20, 1, 0, 0],
  }),
  frames: () => ({ ...BEND, u: 0.2, show: ['surface', 'frames'], camera: [12, 20, 1, 0, 0] }),
  sweep: () => ({
    ...BEND,
    profile: pointsOf('0.7,-0.3 0.3,0.3 0,0.9 -0.3,0.3 -0.7,-0.3 0,-0.3'),
    closedV: true,
    degree: [3, 2],
    camera: [24, 20, 1, 0, 0],
  }),
};
