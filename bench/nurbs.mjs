import { Vector3, Vector4 } from 'three';
import { NURBSSurface } from 'three/addons/curves/NURBSSurface.js';
import { ParametricGeometry } from 'three/addons/geometries/ParametricGeometry.js';
import { tessellateNurbsSurface } from '../src/core/surface/index.js';
import { torus } from '../src/core/surface/round-shapes.js';
import { time } from './support/measure.mjs';
import { reportSpeed } from './support/report.mjs';

const grid = (size, item) =>
  Array.from({ length: size }, (_, j) => Array.from({ length: size }, (_, i) => item(i, j)));

const KNOTS = [0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 8, 8, 8];
const sheet = {
  net: grid(11, (i, j) => [i, j, Math.sin(i) * Math.cos(j)]),
  weights: grid(11, (i, j) => 1 + ((i + j) % 3) / 2),
  degree: [3, 3],
  knotsU: KNOTS,
  knotsV: KNOTS,
};

/** Both sides make this many cells each way, with normals and indices. */
const CELLS = 128;

export default async function run() {
  for (const [name, surface, spans] of [
    ['torus', torus(2, 1), 4],
    ['bicubic, 11 × 11 points', sheet, 8],
  ]) {
    const { net, weights, degree, knotsU, knotsV } = surface;
    const columns = grid(net.length, (j, i) => new Vector4(...net[j][i], weights[j][i]));
    const peer = new NURBSSurface(...degree, knotsU, knotsV, columns);
    const ours = () => tessellateNurbsSurface(surface, CELLS / spans);
    const getPoint = (u, v, target) => peer.getPoint(u, v, target);
    const target = new Vector3();
    const pointsAlone = () => grid(CELLS + 1, (i, j) => getPoint(i / CELLS, j / CELLS, target));
    reportSpeed(
      `${name}, against NURBSSurface`,
      await time({ ours, peer: () => new ParametricGeometry(getPoint, CELLS, CELLS) }),
      10,
    );
    reportSpeed(
      '  against its points alone, with no normals',
      await time({ ours, peer: pointsAlone }),
    );
  }
}
