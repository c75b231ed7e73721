import { otherEnd, type Topology } from './topology.js';

/** Adds a share of a point to the one being made: of a vertex, or of the face point `facePoint` names. */
export type Add = (point: number, weight: number) => void;

/** Face points are numbered on from the vertices and the edge points. */
export const facePoint = ({ vertexCount, creases }: Topology, face: number): number =>
  vertexCount + creases.length + face;

/** The rules away from creases, which all schemes treat alike. */
export interface Scheme {
  /** The corners of every face that it makes. Only quadrilaterals have face points. */
  corners: 3 | 4;
  edge(topology: Topology, edge: number, add: Add): void;
  vertex(topology: Topology, vertex: number, add: Add): void;
}

const catmullClark: Scheme = {
  corners: 4,
  edge(topology, edge, add) {
    for (let end = 2 * edge; end < 2 * edge + 2; end++) {
      add(topology.ends[end], 1 / 4);
      add(facePoint(topology, topology.faceOf[topology.sides[end]]), 1 / 4);
    }
  },
  vertex(topology, vertex, add) {
    const { hubs, spokes, sides, faceOf, corners } = topology;
    const n = hubs[vertex + 1] - hubs[vertex];
    add(vertex, (n - 2) / n);
    for (let at = hubs[vertex]; at < hubs[vertex + 1]; at++) {
      const edge = spokes[at];
      add(otherEnd(topology, edge, vertex), 1 / n ** 2);
      // Each face has one edge that starts from this vertex, whichever way it is wound.
      for (let end = 2 * edge; end < 2 * edge + 2; end++) {
        if (corners[sides[end]] === vertex)
          add(facePoint(topology, faceOf[sides[end]]), 1 / n ** 2);
      }
    }
  },
};

/** `beta` is the weight of each of a vertex's n neighbours. */
const loop = (beta: (n: number) => number): Scheme => ({
  corners: 3,
  edge({ ends, sides, corners, next }, edge, add) {
    for (let end = 2 * edge; end < 2 * edge + 2; end++) {
      add(ends[end], 3 / 8);
      add(corners[next[next[sides[end]]]], 1 / 8);
    }
  },
  vertex(topology, vertex, add) {
    const { hubs, spokes } = topology;
    const n = hubs[vertex + 1] - hubs[vertex];
    const weight = beta(n);
    add(vertex, 1 - n * weight);
    for (let at = hubs[vertex]; at < hubs[vertex + 1]; at++)
      add(otherEnd(topology, spokes[at], vertex), weight);
  },
});

export const SCHEMES = {
  'catmull-clark': catmullClark,
  loop: loop((n) => (5 / 8 - (3 / 8 + Math.cos((2 * Math.PI) / n) / 4) ** 2) / n),
  'loop-warren': loop((n) => (n === 3 ? 3 / 16 : 3 / (8 * n))),
};

export type MeshScheme = keyof typeof SCHEMES;

/** Along a crease the rules are the cubic B-spline's. Where three or more meet, the vertex stays. */
function vertexRule(topology: Topology, scheme: Scheme, vertex: number, add: Add): void {
  const { hubs, spokes, creases } = topology;
  let creased = 0;
  for (let at = hubs[vertex]; at < hubs[vertex + 1]; at++) creased += creases[spokes[at]];
  if (creased > 2 || hubs[vertex] === hubs[vertex + 1]) return add(vertex, 1);
  if (creased < 2) return scheme.vertex(topology, vertex, add);
  add(vertex, 3 / 4);
  for (let at = hubs[vertex]; at < hubs[vertex + 1]; at++) {
    if (creases[spokes[at]]) add(otherEnd(topology, spokes[at], vertex), 1 / 8);
  }
}

/**
 * The rule for one vertex of the next level: first come the old vertices, then a point for each edge,
 * then one for each face. With no scheme the faces are only cut up, and nothing moves.
 */
export function applyRule(
  topology: Topology,
  scheme: Scheme | undefined,
  point: number,
  add: Add,
): void {
  const { vertexCount, creases, ends, starts, corners } = topology;
  const edge = point - vertexCount;
  const face = edge - creases.length;
  if (face >= 0) {
    const weight = 1 / (starts[face + 1] - starts[face]);
    for (let corner = starts[face]; corner < starts[face + 1]; corner++)
      add(corners[corner], weight);
  } else if (edge < 0) {
    if (scheme) vertexRule(topology, scheme, point, add);
    else add(point, 1);
  } else if (scheme && !creases[edge]) scheme.edge(topology, edge, add);
  else {
    add(ends[2 * edge], 1 / 2);
    add(ends[2 * edge + 1], 1 / 2);
  }
}

/** The weight of each old vertex in one vertex of the next level. */
export function stencilOf(
  topology: Topology,
  scheme: Scheme | undefined,
  point: number,
): Map<number, number> {
  const stencil = new Map<number, number>();
  const expand = (point: number, share: number): void =>
    applyRule(topology, scheme, point, (source, weight) => {
      if (source >= topology.vertexCount) expand(source, share * weight);
      else stencil.set(source, (stencil.get(source) ?? 0) + share * weight);
    });
  expand(point, 1);
  return stencil;
}
