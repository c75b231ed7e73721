import { applyRule, facePoint, type Scheme } from './schemes.js';
import { connect, type Faces, type Topology } from './topology.js';

/** Each face as triangles or quadrilaterals, with its vertices numbered as `applyRule` has them. */
function splitFaces(topology: Topology, scheme: Scheme): Faces {
  const { vertexCount, starts, corners, next, edgeOf, faceOf } = topology;
  const split = new Uint32Array(4 * corners.length);
  let at = 0;
  for (let before = 0; before < corners.length; before++) {
    const corner = next[before];
    split[at++] = corners[corner];
    split[at++] = vertexCount + edgeOf[corner];
    if (scheme.corners === 4) split[at++] = facePoint(topology, faceOf[corner]);
    split[at++] = vertexCount + edgeOf[before];
    if (scheme.corners === 3 && corner < before) {
      for (let i = corner; i <= before; i++) split[at++] = vertexCount + edgeOf[i];
    }
  }
  return {
    vertexCount: facePoint(topology, scheme.corners === 4 ? starts.length - 1 : 0),
    starts: new Uint32Array(at / scheme.corners + 1).map((_, face) => face * scheme.corners),
    corners: split,
  };
}

/** How the next level is joined. Both halves of a crease are creases. */
export function refineTopology(topology: Topology, scheme: Scheme): Topology {
  const finer = connect(splitFaces(topology, scheme));
  const { vertexCount, creases } = topology;
  for (let edge = 0; edge < finer.creases.length; edge++) {
    const a = finer.ends[2 * edge];
    const b = finer.ends[2 * edge + 1];
    if (Math.min(a, b) < vertexCount) finer.creases[edge] = creases[Math.max(a, b) - vertexCount];
  }
  return finer;
}

/** Where the `count` vertices of the next level are: x, y, z, x, y, z… */
export function refinePositions(
  topology: Topology,
  scheme: Scheme | undefined,
  positions: Float64Array,
  count: number,
): Float64Array {
  const refined = new Float64Array(3 * count);
  let to = 0;
  const add = (point: number, weight: number): void => {
    const source = point < topology.vertexCount ? positions : refined;
    refined[to] += weight * source[3 * point];
    refined[to + 1] += weight * source[3 * point + 1];
    refined[to + 2] += weight * source[3 * point + 2];
  };
  // From the last, since the other rules use the face points.
  for (let point = count - 1; point >= 0; point--) {
    to = 3 * point;
    applyRule(topology, scheme, point, add);
  }
  return refined;
}
