import { BufferGeometry, Float32BufferAttribute, IcosahedronGeometry } from 'three';
import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import { LoopSubdivision } from 'three-subdivide';
import { subdivideMesh } from '../src/core/mesh/index.js';
import { time } from './support/measure.mjs';
import { reportGrowth, reportSpeed } from './support/report.mjs';

const threes = (list) =>
  Array.from({ length: list.length / 3 }, (_, i) => [...list.slice(3 * i, 3 * i + 3)]);

/** A ball of 20 · side² triangles. It is large, since the peer joins vertices that are 0.01 apart. */
function ball(side) {
  const loose = new IcosahedronGeometry(100, side - 1)
    .deleteAttribute('normal')
    .deleteAttribute('uv');
  const { attributes, index } = mergeVertices(loose);
  return { vertices: threes(attributes.position.array), faces: threes(index.array) };
}

export default async function run() {
  const [cage, small, large] = [4, 6, 19].map(ball);
  // Positions alone, so that the peer has no other attribute to subdivide.
  const geometry = new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(cage.vertices.flat(), 3))
    .setIndex(cage.faces.flat());
  const loop = (mesh, levels) => () => subdivideMesh(mesh, { scheme: 'loop', levels });
  const peer = () => LoopSubdivision.modify(geometry, 3, { split: false });
  if (peer().attributes.position.count !== 3 * loop(cage, 3)().faces.length) {
    throw new Error('The two results differ in size.');
  }
  reportSpeed(
    'Loop to 20,480 triangles, against three-subdivide',
    await time({ ours: loop(cage, 3), peer }, { batchMs: 200 }),
    10,
  );
  reportGrowth(
    'Loop, 720 to 7,220 faces: time',
    await time({ small: loop(small, 2), large: loop(large, 2) }),
  );
}
