import { tessellate, type Mesh } from '../../core/surface/tessellate.js';
import type { Point } from '../../core/types.js';
import { toLocal, type Frame } from './camera.js';
import type {
  EdgesMark,
  Overlay,
  Patch,
  PatchMark,
  SpaceMark,
  SurfaceMark,
  TriangleMesh,
  TrianglesMark,
} from './marks.js';

/** The geometry of one mark, in local coordinates. It lasts for as long as the geometry does. */
export interface Shape {
  /** Two ends a segment, three corners a face, or the vertices of a patch. */
  positions: Float32Array;
}

export interface SurfaceShape extends Shape, Mesh {
  /** The same for shapes whose `indices` are equal, which can so share one copy of them. */
  connectivity: unknown;
  /** The colour map's value at each vertex. */
  values?: Float32Array;
}

/** Marks, each with its shape. */
export type Shaped<Mark, Result = Shape> = [Mark, Result][];

const same = (a: unknown, b: unknown): boolean =>
  a === b ||
  (Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((item, i) => same(item, b[i])));

export type ShapeCache<Mark, Result = Shape> = (
  marks: Mark[],
  frame: Frame,
  density: number,
) => Shaped<Mark, Result>;

/** Builds a shape again only when the geometry at its place in the list has changed. */
function cache<Mark extends SpaceMark, Result>(
  geometryOf: (mark: Mark, density: number) => unknown,
  build: (mark: Mark, frame: Frame, density: number) => Result,
): ShapeCache<Mark, Result> {
  let slots: [unknown, Result][] = [];
  return (marks, frame, most) => {
    slots = marks.map((mark, i) => {
      const density = Math.min(most, (mark as Partial<Patch>).density ?? most);
      const key = [frame, geometryOf(mark, density)];
      return [key, same(key, slots[i]?.[0]) ? slots[i][1] : build(mark, frame, density)];
    });
    return marks.map((mark, i) => [mark, slots[i][1]]);
  };
}

const meshOf = ({ net, weights }: Patch, frame: Frame, density: number): Mesh =>
  tessellate([net.map((row) => row.map((point) => toLocal(frame, point)))], density, [weights]);

/** Reads a list at `t` from 0 to 1, linearly between its items. */
function between<Item>(items: Item[], t: number, read: (item: Item) => number): number {
  const at = t * (items.length - 1);
  return (1 - (at % 1)) * read(items[Math.floor(at)]) + (at % 1) * read(items[Math.ceil(at)]);
}

function patchShape(mark: PatchMark, frame: Frame, density: number): SurfaceShape {
  const { map } = mark;
  const shape = { ...meshOf(mark, frame, density), connectivity: density };
  if (!map) return shape;
  const side = density + 1;
  const values = new Float32Array(side * side);
  for (let i = 0; i < values.length; i++) {
    const [u, v] = [(i % side) / density, Math.floor(i / side) / density];
    values[i] = between(map.values, v, (row) => between(row, u, Number));
  }
  return { ...shape, values };
}

function trianglesShape(mesh: TriangleMesh, { centre, radius }: Frame): SurfaceShape {
  const positions = new Float32Array(mesh.positions.length);
  for (let i = 0; i < positions.length; i++) {
    positions[i] = (mesh.positions[i] - centre[i % 3]) / radius;
  }
  return { ...mesh, positions, connectivity: mesh.indices };
}

function edgesShape({ positions, ends }: EdgesMark, { centre, radius }: Frame): Shape {
  const local = new Float32Array(3 * ends.length);
  for (let i = 0; i < ends.length; i++) {
    for (let axis = 0; axis < 3; axis++) {
      local[3 * i + axis] = (positions[3 * ends[i] + axis] - centre[axis]) / radius;
    }
  }
  return { positions: local };
}

function overlayShape(mark: Overlay, frame: Frame, density: number): Shape {
  if (mark.kind === 'edges') return edgesShape(mark, frame);
  const numbers: number[] = [];
  const push = (...points: Point[]): void =>
    points.forEach((point) => numbers.push(...toLocal(frame, point)));
  if (mark.kind === 'faces') {
    for (const face of mark.faces) {
      for (let i = 2; i < face.length; i++) push(face[0], face[i - 1], face[i]);
    }
  } else if (mark.kind === 'lines') {
    for (const path of mark.paths) {
      if (path.length === 1) push(path[0], path[0]);
      for (let i = 1; i < path.length; i++) push(path[i - 1], path[i]);
    }
  } else {
    const { positions } = meshOf(mark, frame, density);
    const side = density + 1;
    const join = (...ends: number[]): void =>
      ends.forEach((i) =>
        numbers.push(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]),
      );
    for (let i = 0; i < side * side; i++) {
      if (mark.kind === 'samples') join(i, i);
      else {
        if (i % side) join(i - 1, i);
        if (i >= side) join(i - side, i);
      }
    }
  }
  return { positions: new Float32Array(numbers) };
}

/** A mesh of more than `mostTriangles` gives way to its coarse stand-in. */
export function surfaceCache(mostTriangles = Infinity): ShapeCache<SurfaceMark, SurfaceShape> {
  const chosen = ({ mesh, coarse = mesh }: TrianglesMark): TriangleMesh =>
    mesh.indices.length > 3 * mostTriangles ? coarse : mesh;
  return cache(
    (mark, density) =>
      mark.kind === 'patch'
        ? [density, mark.net, mark.weights, mark.map?.values]
        : Object.values(chosen(mark)),
    (mark, frame, density) =>
      mark.kind === 'patch'
        ? patchShape(mark, frame, density)
        : trianglesShape(chosen(mark), frame),
  );
}

function overlayGeometry(mark: Overlay, density: number): unknown[] {
  if (mark.kind === 'edges') return [mark.positions, mark.ends];
  if ('net' in mark) return [mark.kind, density, mark.net, mark.weights];
  return [mark.kind, mark.kind === 'lines' ? mark.paths : mark.faces];
}

export const overlayCache = (): ShapeCache<Overlay> => cache(overlayGeometry, overlayShape);
