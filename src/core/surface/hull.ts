import { extentOf } from '../box.js';
import { convexHull } from '../curve/hull.js';
import type { Point } from '../types.js';
import { cross, cross2, dot, normalize, scale, subtract } from '../vector.js';

/** Points closer to a plane or a line than this share of the whole are on it. */
const FLATNESS = 1e-9;

/** Rounding leaves points in the middle of an edge as corners of the outline. */
function isCorner(point: Point, i: number, outline: Point[]): boolean {
  const [a, b] = [i - 1, (i + 1) % outline.length].map((j) => subtract(outline.at(j)!, point));
  return Math.abs(cross2(a, b)) > FLATNESS || a[0] * b[0] + a[1] * b[1] > 0;
}

/**
 * The faces of the convex hull in space, as polygons anticlockwise from outside, by gift wrapping.
 * Nets are full of coplanar points, so a face takes all that are in its plane. Points in one plane
 * give that polygon from both sides; points on one line give no face.
 */
export function hullFaces(points: Point[]): Point[][] {
  const size = extentOf(points) || 1;
  const units = points.map((point) => scale(subtract(point, points[0]), 1 / size));
  const faces: Point[][] = [];
  const known = new Set<string>();

  /** Adds the face in a supporting plane, then tips the plane over each of its edges. */
  const wrap = (origin: Point, along: Point, normal: Point): void => {
    const across = cross(normal, along);
    const flat = units.flatMap((point, i) => {
      const offset = subtract(point, origin);
      // Rounded, so that points which coincide but for rounding count once.
      const place = [along, across].map((axis) => +dot(offset, axis).toFixed(11));
      return dot(offset, normal) > -FLATNESS ? [[...place, i]] : [];
    });
    const corners = convexHull(flat)
      .filter(isCorner)
      .map((corner) => corner[2]);
    const name = `${normal.map((value) => Math.round(value * 1e5))} ${corners.length > 2}`;
    if (known.has(name)) return;
    known.add(name);
    if (corners.length > 2) faces.push(corners.map((i) => points[i]));
    corners.forEach((corner, i) => {
      const from = units[corner];
      const edge = normalize(subtract(units[corners.at(i - 1)!], from));
      const inward = cross(edge, normal);
      let widest = -1;
      let next: Point | undefined;
      for (const point of units) {
        const offset = subtract(point, from);
        const [below, within] = [Math.abs(dot(offset, normal)), dot(offset, inward)];
        const angle = Math.atan2(below, within);
        if (Math.hypot(below, within) > 100 * FLATNESS && angle > widest)
          [widest, next] = [angle, offset];
      }
      if (next) wrap(from, edge, normalize(cross(edge, next)));
    });
  };

  // The wall through an edge of the outline from above is a supporting plane to start from.
  const [first, second] = convexHull(units);
  if (second) {
    const along = normalize(subtract(second, first).with(2, 0));
    wrap(first, along, cross(along, [0, 0, 1]));
  }
  return faces;
}
