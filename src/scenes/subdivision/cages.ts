import type { PolygonMesh } from '../../core/mesh/mesh.js';
import type { Point } from '../../core/types.js';

/** The quadrilaterals between two rings of vertices. */
const band = (from: number[], to: number[]): number[][] =>
  from.map((vertex, i) => [from.at(i - 1)!, vertex, to[i], to.at(i - 1)!]);

const numbered = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => first + i);

/** Anticlockwise. */
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const DIAMOND = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Rings of four vertices, each joined to the next. */
const tube = (rings: Point[][]): PolygonMesh => ({
  vertices: rings.flat(),
  faces: rings.slice(1).flatMap((_, i) => band(numbered(4 * i, 4), numbered(4 * i + 4, 4))),
});

function capped(rings: Point[][]): PolygonMesh {
  const { vertices, faces } = tube(rings);
  return { vertices, faces: [...faces, [3, 2, 1, 0], numbered(vertices.length - 4, 4)] };
}

export const cube = (): PolygonMesh =>
  capped([-1, 1].map((z) => SQUARE.map((corner) => [...corner, z])));

export const octahedron = (): PolygonMesh => ({
  vertices: [...DIAMOND.map((corner) => [...corner, 0]), [0, 0, 1], [0, 0, -1]],
  faces: DIAMOND.flatMap((_, i) => [
    [i, (i + 1) % 4, 4],
    [(i + 1) % 4, i, 5],
  ]),
});

export function torus(): PolygonMesh {
  const { vertices, faces } = tube(
    SQUARE.map(([x, y]) => SQUARE.map(([out, z]) => [(2 - out) * x, (2 - out) * y, z])),
  );
  return { vertices, faces: [...faces, ...band(numbered(12, 4), numbered(0, 4))] };
}

export function sheet(): PolygonMesh {
  const heights = [
    [0, 1, 0.5, 0],
    [0.5, 2.5, 0, 0.5],
    [0, 0.5, 0.5, 2],
    [1, 0, 1.5, 1],
  ];
  const { vertices, faces } = tube(
    heights.map((row, y) => row.map((z, x) => [2 * x - 3, 2 * y - 3, z])),
  );
  // The first face of each band would close it.
  return { vertices, faces: faces.filter((_, i) => i % 4) };
}

/** From the tail to the beak: x and z, then half the width and half the height. */
const BODY = [
  [-4.3, -1.35, 0.12, 0.07],
  [-3.5, -0.95, 0.22, 0.2],
  [-2.4, -0.2, 0.42, 0.55],
  [-0.7, 0.45, 0.85, 0.9],
  [0.7, 0.55, 1, 1.05],
  [1.9, 0.4, 0.95, 1],
  [3, 0.15, 0.75, 0.8],
  [3.55, -0.1, 0.5, 0.55],
  [3.6, -0.42, 0.28, 0.2],
  [4.5, -0.68, 0.2, 0.13],
];

/** A body, and five fins pulled out of its faces, as a modeller would make it. */
export function dolphin(): PolygonMesh {
  const { vertices, faces } = capped(
    BODY.map(([x, z, wide, high]) => SQUARE.map(([y, up]) => [x, y * wide, z + up * high])),
  );
  /** Each step is the middle of a new ring, then how much the face is scaled along each axis. */
  const extrude = (face: number, ...steps: number[][]): void => {
    const root = faces[face].map((index) => vertices[index]);
    const middle = (axis: number): number => root.reduce((sum, point) => sum + point[axis] / 4, 0);
    for (const step of steps) {
      const ring = numbered(vertices.length, 4);
      vertices.push(
        ...root.map((point) =>
          point.map((value, axis) => step[axis] + step[axis + 3] * (value - middle(axis))),
        ),
      );
      faces.push(...band(faces[face], ring));
      faces[face] = ring;
    }
  };
  extrude(15, [0, 0, 1.6, 0.9, 0.16, 1], [-1, 0, 2.7, 0.3, 0.05, 0]);
  for (const side of [-1, 1]) {
    extrude(
      17 + side,
      [1.4, 1.05 * side, -0.2, 0.75, 0, 0.12],
      [0.4, 2.3 * side, -1.1, 0.4, 0, 0.04],
    );
    extrude(
      1 + side,
      [-4.15, 0.8 * side, -1.25, 1.2, 0, 0.8],
      [-4.9, 1.8 * side, -1.55, 0.25, 0, 0.2],
    );
  }
  return { vertices: vertices.map((point) => point.map((value) => +value.toFixed(2) + 0)), faces };
}
