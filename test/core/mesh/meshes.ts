import { fc, points } from '../../support/property.js';

export const CUBE = {
  vertices: [-1, 1].flatMap((z) => [-1, 1].flatMap((y) => [-1, 1].map((x) => [x, y, z]))),
  faces: [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ],
};

export const OCTAHEDRON = {
  vertices: [
    [1, 0, 0],
    [0, 1, 0],
    [-1, 0, 0],
    [0, -1, 0],
    [0, 0, 1],
    [0, 0, -1],
  ],
  faces: [0, 1, 2, 3].flatMap((i) => [
    [i, (i + 1) % 4, 4],
    [(i + 1) % 4, i, 5],
  ]),
};

/** The quadrilaterals of a square of `side` × `side` vertices in rows. */
export const gridFaces = (side) =>
  [...Array(side * (side - 1)).keys()]
    .filter((i) => (i + 1) % side)
    .map((i) => [i, i + 1, i + side + 1, i + side]);

/** A prism with a pointed roof, anywhere: faces of 3, 4 and n corners, some missing or wound backwards. */
export const anyMesh = fc.integer({ min: 3, max: 7 }).chain((n) => {
  const ring = [...Array(n).keys()];
  const all = [
    ring.toReversed(),
    ...ring.map((i) => [i, (i + 1) % n, n + ((i + 1) % n), n + i]),
    ...ring.map((i) => [n + i, n + ((i + 1) % n), 2 * n]),
  ];
  return fc
    .tuple(
      points(2 * n + 1, 2 * n + 1, 3),
      fc.subarray(all, { minLength: all.length - 3 }),
      fc.nat(7),
      fc.nat(),
    )
    .map(([vertices, kept, creases, flips]) => {
      const faces = kept.map((face, i) => ((flips >> i) & 1 ? face.toReversed() : face));
      return { vertices, faces, sharp: faces.slice(0, creases).map((face) => face.slice(0, 2)) };
    });
});
