import { tessellate, type Mesh } from '../../core/surface/tessellate.js';
import type { Net, Point } from '../../core/types.js';
import { toLocal, type Frame } from './camera.js';
import type { FacesMark, LinesMark, MeshMark, PatchMark } from './marks.js';

/** The geometry of one mark, in local coordinates. It lasts for as long as the geometry does. */
export interface Shape {
  /** Two ends a segment, three corners a face, or the vertices of a patch. */
  positions: Float32Array;
}

export interface PatchShape extends Shape, Mesh {
  density: number;
  /** The colour map's value at each vertex. */
  values: Float32Array;
}

/** Marks, each with its shape. */
export type Shaped<Mark, Result = Shape> = [Mark, Result][];

export type Overlay = LinesMark | MeshMark | FacesMark;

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
function cache<Mark, Result>(
  geometryOf: (mark: Mark) => unknown,
  build: (mark: Mark, frame: Frame, density: number) => Result,
): ShapeCache<Mark, Result> {
  let slots: [unknown, Result][] = [];
  return (marks, frame, density) => {
    slots = marks.map((mark, i) => {
      const key = [frame, density, geometryOf(mark)];
      return [key, same(key, slots[i]?.[0]) ? slots[i][1] : build(mark, frame, density)];
    });
    return marks.map((mark, i) => [mark, slots[i][1]]);
  };
}

const meshOf = (net: Net, frame: Frame, density: number): Mesh =>
  tessellate([net.map((row) => row.map((point) => toLocal(frame, point)))], density);

/** Reads a list at `t` from 0 to 1, linearly between its items. */
function between<Item>(items: Item[], t: number, read: (item: Item) => number): number {
  const at = t * (items.length - 1);
  return (1 - (at % 1)) * read(items[Math.floor(at)]) + (at % 1) * read(items[Math.ceil(at)]);
}

function patchShape({ net, map }: PatchMark, frame: Frame, density: number): PatchShape {
  const side = density + 1;
  const values = new Float32Array(side * side);
  for (let i = 0; map && i < values.length; i++) {
    const [u, v] = [(i % side) / density, Math.floor(i / side) / density];
    values[i] = between(map.values, v, (row) => between(row, u, Number));
  }
  return { ...meshOf(net, frame, density), density, values };
}

function overlayShape(mark: Overlay, frame: Frame, density: number): Shape {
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
    const { positions } = meshOf(mark.net, frame, density);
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

export const patchCache = (): ShapeCache<PatchMark, PatchShape> =>
  cache((mark) => [mark.net, mark.map?.values], patchShape);

export const overlayCache = (): ShapeCache<Overlay> =>
  cache(
    (mark) => [mark.kind, 'net' in mark ? mark.net : 'paths' in mark ? mark.paths : mark.faces],
    overlayShape,
  );
