import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import { checkLimit } from '../limits.js';
import type { Point } from '../types.js';

const MAX_CAGE_FACES = 20_000;

/** Faces and edges are lists of vertices, which count from 0. */
export interface PolygonMesh {
  vertices: Point[];
  faces: number[][];
  /** Edges that stay creases. */
  sharp?: number[][];
}

export const checkFaceCount = (count: number): void =>
  checkLimit(count, MAX_CAGE_FACES, 'faces in a cage');

/** Whether a face has three or more vertices, and none twice. */
export const isPolygon = (face: number[]): boolean =>
  face.length > 2 && new Set(face).size === face.length;

/** Refuses anything but finite points in space, and faces and edges made of them. */
export function checkMesh(mesh: unknown): asserts mesh is PolygonMesh {
  const { vertices, faces, sharp = [] } = (mesh ?? {}) as Partial<PolygonMesh>;
  if (!Array.isArray(faces) || !faces.length || !Array.isArray(sharp)) {
    fail('Expected a mesh, such as { vertices: [[0, 0, 0], …], faces: [[0, 1, 2], …] }.');
  }
  checkFaceCount(faces.length);
  checkPoints(vertices, 3);
  if (vertices[0].length < 3) fail('The vertices of a mesh need three coordinates.');
  const areVertices = (list: number[]): boolean =>
    Array.isArray(list) && list.every((index) => Number.isInteger(index) && vertices[index]);
  const range = `different vertices from 0 to ${vertices.length - 1}`;
  for (const [i, face] of faces.entries()) {
    if (!areVertices(face) || !isPolygon(face)) fail(`Face ${i} needs three or more ${range}.`);
  }
  if (!sharp.every((edge) => areVertices(edge) && edge.length === 2))
    fail(`A sharp edge needs two ${range}.`);
}

/** The same for both directions of an edge. */
export const edgeKey = (a: number, b: number): string => (a < b ? `${a}-${b}` : `${b}-${a}`);

/** Cuts each face into a fan, from a corner whose diagonals are not edges already. */
export function triangulate(faces: number[][]): number[][] {
  if (faces.every((face) => face.length === 3)) return faces;
  const taken = new Set(faces.flatMap((face) => face.map((to, i) => edgeKey(face.at(i - 1)!, to))));
  return faces.flatMap((face) => {
    const from = (first: number): number[] => [...face.slice(first), ...face.slice(0, first)];
    const diagonals = ([apex, ...rest]: number[]): string[] =>
      rest.slice(1, -1).map((to) => edgeKey(apex, to));
    const free = face.findIndex((_, i) => !diagonals(from(i)).some((key) => taken.has(key)));
    const fan = from(Math.max(free, 0));
    for (const key of diagonals(fan)) taken.add(key);
    return fan.slice(2).map((to, i) => [fan[0], fan[i + 1], to]);
  });
}
