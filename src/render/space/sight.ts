import type { Point } from '../../core/types.js';
import { projectAll, type Camera } from './camera.js';
import type { SurfaceShape } from './shapes.js';
import { eachTriangle, scan } from './triangles.js';

/** How far behind a surface a point must be to count as hidden, in radii: a corner lies on its patch. */
const HIDING_DEPTH = 0.03;

/** The index of the first of the rising `values` that is at least `least`. */
function firstFrom(values: number[], least: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each `[x, y, depth]`, the index of the nearest shape between it and the eye, or −1. */
export function surfacesBefore(places: Point[], shapes: SurfaceShape[], camera: Camera): number[] {
  const found = places.map(() => -1);
  const depths = places.map((place) => place[2] - HIDING_DEPTH);
  // In order from the left, so that a triangle tries only the places within its own width.
  const order = [...places.keys()].sort((i, j) => places[i][0] - places[j][0]);
  const xs = order.map((i) => places[i][0]);
  shapes.forEach(({ positions, indices }, surface) => {
    const mesh = projectAll(camera, positions);
    eachTriangle(indices, (a, b, c) => {
      const right = Math.max(mesh[a], mesh[b], mesh[c]);
      const top = Math.min(mesh[a + 1], mesh[b + 1], mesh[c + 1]);
      const bottom = Math.max(mesh[a + 1], mesh[b + 1], mesh[c + 1]);
      for (let at = firstFrom(xs, Math.min(mesh[a], mesh[b], mesh[c])); xs[at] <= right; at++) {
        const i = order[at];
        const y = places[i][1];
        if (y < top || y > bottom) continue;
        scan(mesh, a, b, c, [xs[at], y, xs[at], y], (_x, _y, depth) => {
          if (depth < depths[i]) [depths[i], found[i]] = [depth, surface];
        });
      }
    });
  });
  return found;
}
