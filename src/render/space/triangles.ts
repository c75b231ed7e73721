/** Visits one sample inside a triangle, with the weights of its corners corrected for perspective. */
export type Visit = (x: number, y: number, depth: number, a: number, b: number, c: number) => void;

/** Twice the area in the picture of the triangle at these offsets in `places`; positive from behind. */
export const areaOf = (places: Float64Array, a: number, b: number, c: number): number =>
  (places[b] - places[a]) * (places[c + 1] - places[a + 1]) -
  (places[c] - places[a]) * (places[b + 1] - places[a + 1]);

/**
 * Visits the samples inside a triangle, of those a unit apart within `bounds`: left, top, right, bottom.
 * `places` holds x, y and depth for each vertex, and a, b and c are offsets in it.
 */
export function scan(
  places: Float64Array,
  a: number,
  b: number,
  c: number,
  bounds: number[],
  visit: Visit,
): void {
  // prettier-ignore
  const ax = places[a], ay = places[a + 1], bx = places[b], by = places[b + 1],
    cx = places[c], cy = places[c + 1];
  const firstX = bounds[0] + Math.max(0, Math.ceil(Math.min(ax, bx, cx) - bounds[0]));
  const firstY = bounds[1] + Math.max(0, Math.ceil(Math.min(ay, by, cy) - bounds[1]));
  const lastX = Math.min(bounds[2], Math.max(ax, bx, cx));
  const lastY = Math.min(bounds[3], Math.max(ay, by, cy));
  const area = areaOf(places, a, b, c);
  if (!area || firstX > lastX || firstY > lastY) return;
  // prettier-ignore
  const perA = 1 / (area * places[a + 2]), perB = 1 / (area * places[b + 2]),
    perC = 1 / (area * places[c + 2]);
  for (let y = firstY; y <= lastY; y++) {
    for (let x = firstX; x <= lastX; x++) {
      const ofA = ((bx - x) * (cy - y) - (cx - x) * (by - y)) * perA;
      const ofB = ((cx - x) * (ay - y) - (ax - x) * (cy - y)) * perB;
      const ofC = ((ax - x) * (by - y) - (bx - x) * (ay - y)) * perC;
      if (ofA < 0 || ofB < 0 || ofC < 0) continue;
      const depth = 1 / (ofA + ofB + ofC);
      visit(x, y, depth, ofA * depth, ofB * depth, ofC * depth);
    }
  }
}

export function eachTriangle(
  indices: Uint32Array,
  visit: (a: number, b: number, c: number) => void,
): void {
  for (let i = 0; i < indices.length; i += 3) {
    visit(3 * indices[i], 3 * indices[i + 1], 3 * indices[i + 2]);
  }
}
