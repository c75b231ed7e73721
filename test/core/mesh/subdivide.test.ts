import assert from 'node:assert/strict';
import { test } from 'node:test';
import { subdivideMesh } from '../../../src/core/index.js';
import { SCHEMES, stencilOf } from '../../../src/core/mesh/schemes.js';
import { cageOf, trianglesAfter } from '../../../src/core/mesh/subdivide.js';
import { assertClose } from '../../support/close.js';
import { fc, points } from '../../support/property.js';
import { anyMesh, CUBE, gridFaces, OCTAHEDRON } from './meshes.js';

const anyScheme = fc.constantFrom(...Object.keys(SCHEMES));
const blend = (...terms) =>
  [0, 1, 2].map((axis) => terms.reduce((sum, [weight, point]) => sum + weight * point[axis], 0));
const mean = (list) => blend(...list.map((point) => [1 / list.length, point]));
const holds = ({ vertices }, point) =>
  vertices.some((vertex) => vertex.every((value, axis) => Math.abs(value - point[axis]) < 1e-9));

/** One step as the papers state it, by searching the lists of faces. */
function byTheBook({ vertices, faces, sharp = [] }, scheme) {
  const at = (list) => list.map((index) => vertices[index]);
  const sidesOf = (face) => face.map((from, i) => [from, face[(i + 1) % face.length]]);
  const joins = (edge) => (other) => other.every((end) => edge.includes(end));
  const edges = faces.flatMap(sidesOf).filter((edge, i, all) => all.findIndex(joins(edge)) === i);
  const facesAt = (edge) => faces.filter((face) => sidesOf(face).some(joins(edge)));
  const isCrease = (edge) => facesAt(edge).length < 2 || sharp.some(joins(edge));
  const centre = (face) => mean(at(face));
  const isLoop = scheme !== 'catmull-clark';
  const moved = vertices.map((point, index) => {
    const spokes = edges.filter((edge) => edge.includes(index));
    const far = (list) => mean(at(list.flat().filter((end) => end !== index)));
    const [n, creases] = [spokes.length, spokes.filter(isCrease)];
    if (!n || creases.length > 2) return point;
    if (creases.length === 2) return blend([3 / 4, point], [1 / 4, far(creases)]);
    if (isLoop) {
      const own = 3 / 8 + (3 + 2 * Math.cos((2 * Math.PI) / n)) ** 2 / 64;
      const weight = scheme === 'loop' ? own : n === 3 ? 7 / 16 : 5 / 8;
      return blend([weight, point], [1 - weight, far(spokes)]);
    }
    const around = mean(faces.filter((face) => face.includes(index)).map(centre));
    return blend([1 / n, around], [2 / n, mean(spokes.map(centre))], [(n - 3) / n, point]);
  });
  const edgePoints = edges.map((edge) => {
    if (isCrease(edge)) return centre(edge);
    if (!isLoop) return mean([...at(edge), ...facesAt(edge).map(centre)]);
    const wings = facesAt(edge)
      .flat()
      .filter((index) => !edge.includes(index));
    return blend([3 / 4, centre(edge)], [1 / 4, centre(wings)]);
  });
  return [...moved, ...edgePoints, ...(isLoop ? [] : faces.map(centre))];
}

test('the known answers on the cube and the octahedron', () => {
  const cube = subdivideMesh(CUBE);
  assertClose(cube.vertices[7], [5 / 9, 5 / 9, 5 / 9]);
  assert.ok(holds(cube, [3 / 4, 3 / 4, 0]));
  assert.deepEqual([cube.vertices.length, cube.faces.length], [26, 24]);
  const loop = subdivideMesh(OCTAHEDRON, { scheme: 'loop' });
  assertClose(loop.vertices[0], [33 / 64, 0, 0]);
  assert.ok(holds(loop, [3 / 8, 3 / 8, 0]));
  assertClose(subdivideMesh(OCTAHEDRON, { scheme: 'loop-warren' }).vertices[0], [5 / 8, 0, 0]);
});

test('two steps agree with the rules as published, on boundaries and creases too', () => {
  fc.assert(
    fc.property(anyMesh, anyScheme, (mesh, scheme) => {
      const [cage, once, twice] = [0, 1, 2].map((levels) =>
        subdivideMesh(mesh, { scheme, levels }),
      );
      assertClose(once.vertices, byTheBook(cage, scheme));
      assertClose(twice.vertices, byTheBook(once, scheme));
      assert.equal(twice.sharp?.length ?? 0, 4 * (cage.sharp?.length ?? 0));
      const triangles = twice.faces.reduce((sum, face) => sum + face.length - 2, 0);
      assert.equal(trianglesAfter(cageOf(mesh, SCHEMES[scheme]), SCHEMES[scheme], 2), triangles);
    }),
    { numRuns: 40 },
  );
});

test('a regular grid tends to the bicubic B-spline, and its boundary to the cubic', () => {
  fc.assert(
    fc.property(points(9, 9, 3), (vertices) => {
      const fine = subdivideMesh({ vertices, faces: gridFaces(3) }, { levels: 5 });
      const limit = (row) => blend([1 / 6, row[0]], [4 / 6, row[1]], [1 / 6, row[2]]);
      const rows = [0, 3, 6].map((first) => limit(vertices.slice(first)));
      assertClose([fine.vertices[4], fine.vertices[1]], [limit(rows), rows[0]], 0.02);
    }),
    { numRuns: 10 },
  );
});

test('a closed mesh stays closed and faces outward, and a cube of sharp edges stays a cube', () => {
  const sharp = CUBE.faces.flatMap((face) => face.map((to, i) => [face.at(i - 1), to]));
  for (const scheme of Object.keys(SCHEMES)) {
    const { vertices, faces } = subdivideMesh({ ...CUBE, sharp }, { scheme, levels: 2 });
    const sides = new Set(faces.flatMap((face) => face.map((to, i) => `${face.at(i - 1)} ${to}`)));
    assert.ok([...sides].every((side) => sides.has(side.split(' ').reverse().join(' '))));
    let volume = 0;
    for (const face of faces) {
      for (let i = 2; i < face.length; i++) {
        const [a, b, c] = [0, i - 1, i].map((corner) => vertices[face[corner]]);
        for (const x of [0, 1, 2])
          volume +=
            (a[x] * (b[(x + 1) % 3] * c[(x + 2) % 3] - b[(x + 2) % 3] * c[(x + 1) % 3])) / 6;
      }
    }
    assertClose(volume, 8);
  }
});

test('a stencil gives the point that the step makes', () => {
  const { 'catmull-clark': rules } = SCHEMES;
  const corner = [...stencilOf(cageOf(CUBE, rules), rules, 7).values()].sort();
  assertClose(corner, [1 / 36, 1 / 36, 1 / 36, 1 / 6, 1 / 6, 1 / 6, 5 / 12]);
  fc.assert(
    fc.property(anyMesh, anyScheme, fc.nat(), (mesh, scheme, pick) => {
      const { vertices } = subdivideMesh(mesh, { scheme });
      const stencil = stencilOf(
        cageOf(mesh, SCHEMES[scheme]),
        SCHEMES[scheme],
        pick % vertices.length,
      );
      assertClose(
        blend(...[...stencil].map(([index, weight]) => [weight, mesh.vertices[index]])),
        vertices[pick % vertices.length],
      );
    }),
  );
});

test('Loop cuts two quadrilaterals that share two edges along different diagonals', () => {
  const mesh = {
    vertices: CUBE.vertices.slice(0, 5),
    faces: [
      [0, 1, 2, 3],
      [2, 1, 0, 4],
    ],
  };
  assert.equal(subdivideMesh(mesh, { scheme: 'loop' }).faces.length, 16);
});

test('a lone vertex changes nothing, and the input is left as it was', () => {
  const mesh = { ...CUBE, vertices: [...CUBE.vertices, [9, 9, 9]] };
  const before = structuredClone(mesh);
  assert.deepEqual(subdivideMesh(mesh).vertices.toSpliced(8, 1), subdivideMesh(CUBE).vertices);
  assert.deepEqual(mesh, before);
});

test('bad input is refused with its cause', () => {
  for (const [mesh, options, message] of [
    [null, {}, /Expected a mesh/],
    [
      { ...CUBE, faces: [...CUBE.faces, [0, 1, 7]] },
      {},
      /Three faces .* 0 and 1 \(1 and 2 in OBJ\)/,
    ],
    [{ ...CUBE, faces: [[0, 1, 8]] }, {}, /Face 0 .* 0 to 7/],
    [{ ...CUBE, faces: [[0, 1, 1]] }, {}, /different/],
    [{ ...CUBE, vertices: CUBE.vertices.with(2, [0, NaN, 0]) }, {}, /finite/],
    [{ ...CUBE, sharp: [[0, 7]] }, {}, /No edge joins vertices 0 and 7/],
    [{ ...CUBE, faces: Array(20_001).fill([0, 1, 2]) }, {}, /20,000 faces/],
    [CUBE, { scheme: 'toString' }, /not one of catmull-clark, loop, loop-warren/],
    [CUBE, { levels: 1.5 }, /whole number/],
    [CUBE, { levels: 9 }, /2,000,000 triangles; this has 3,145,728/],
  ]) {
    assert.throws(() => subdivideMesh(mesh, options), { name: 'BezierError', message });
  }
});
