import type { Topology } from './topology.js';

/** A mesh's triangles for drawing. A vertex is repeated for each of the normals that it has. */
export interface Shading {
  topology: Topology;
  /** The drawn vertex at each corner, and how many there are. */
  drawnAt: Uint32Array;
  count: number;
  indices: Uint32Array;
}

/** Faces share their normals across an edge, unless `isFlat`, or it is a crease, or they are wound apart. */
export function shadingOf(topology: Topology, isFlat: boolean): Shading {
  const { starts, corners, next, edgeOf, sides, creases, faceOf } = topology;
  // The next corner around the same vertex, if it has the same normal.
  const onward = new Int32Array(corners.length).fill(-1);
  const follows = new Uint8Array(corners.length);
  for (let corner = 0; !isFlat && corner < corners.length; corner++) {
    const edge = edgeOf[corner];
    const beyond = next[sides[2 * edge] + sides[2 * edge + 1] - corner];
    if (!creases[edge] && corners[beyond] === corners[corner])
      follows[(onward[corner] = beyond)] = 1;
  }
  const drawnAt = new Uint32Array(corners.length);
  const seen = new Uint8Array(corners.length);
  let count = 0;
  // Open fans first, each from its start; what is left are closed rings.
  for (const inRing of [0, 1]) {
    for (let first = 0; first < corners.length; first++) {
      if (seen[first] || follows[first] !== inRing) continue;
      for (let corner = first; corner >= 0 && !seen[corner]; corner = onward[corner]) {
        seen[corner] = 1;
        drawnAt[corner] = count;
      }
      count++;
    }
  }
  const indices = new Uint32Array(3 * (corners.length - 2 * (starts.length - 1)));
  for (let corner = 0, at = 0; corner < corners.length; corner++) {
    const first = starts[faceOf[corner]];
    if (corner === first || next[corner] === first) continue;
    indices[at++] = drawnAt[first];
    indices[at++] = drawnAt[corner];
    indices[at++] = drawnAt[next[corner]];
  }
  return { topology, drawnAt, count, indices };
}

/** Places the drawn vertices. Each normal is the mean of its faces', weighted by their areas. */
export function shade(
  { topology: { starts, corners }, drawnAt, count, indices }: Shading,
  from: Float64Array,
): { positions: Float64Array; normals: Float32Array; indices: Uint32Array } {
  const positions = new Float64Array(3 * count);
  const sums = new Float64Array(3 * count);
  for (let face = 1; face < starts.length; face++) {
    const first = starts[face - 1];
    const a = 3 * corners[first];
    for (let x = 0; x < 3; x++) {
      // prettier-ignore
      const y = (x + 1) % 3, z = (x + 2) % 3;
      let area = 0;
      for (let corner = first + 2; corner < starts[face]; corner++) {
        // prettier-ignore
        const b = 3 * corners[corner - 1], c = 3 * corners[corner];
        area +=
          (from[b + y] - from[a + y]) * (from[c + z] - from[a + z]) -
          (from[b + z] - from[a + z]) * (from[c + y] - from[a + y]);
      }
      for (let corner = first; corner < starts[face]; corner++) {
        sums[3 * drawnAt[corner] + x] += area;
        positions[3 * drawnAt[corner] + x] = from[3 * corners[corner] + x];
      }
    }
  }
  const normals = new Float32Array(sums.length);
  for (let i = 0; i < sums.length; i += 3) {
    const length = Math.sqrt(sums[i] ** 2 + sums[i + 1] ** 2 + sums[i + 2] ** 2) || 1;
    for (let axis = i; axis < i + 3; axis++) normals[axis] = sums[axis] / length;
  }
  return { positions, normals, indices };
}
