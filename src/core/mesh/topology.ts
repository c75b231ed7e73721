import { fail } from '../error.js';

/** Faces in flat arrays. The corners of face f are those from `starts[f]` up to `starts[f + 1]`. */
export interface Faces {
  vertexCount: number;
  starts: Uint32Array;
  /** The vertex at each corner. */
  corners: Uint32Array;
}

/** How a mesh is joined, apart from where its vertices are. */
export interface Topology extends Faces {
  faceOf: Uint32Array;
  /** The corner after each corner, around its face. */
  next: Uint32Array;
  /** The edge from each corner to the next. */
  edgeOf: Uint32Array;
  /** Two vertices an edge. */
  ends: Uint32Array;
  /** For each edge, the corner that it starts from in either face. On a boundary the second is −1. */
  sides: Int32Array;
  /** 1 for an edge that is sharp or on a boundary. */
  creases: Uint8Array;
  /** The edges at vertex v are the `spokes` from `hubs[v]` up to `hubs[v + 1]`. */
  hubs: Uint32Array;
  spokes: Uint32Array;
}

/** Where each vertex's share would start, if the list were sorted. */
function startsOf(vertices: Uint32Array, vertexCount: number): Uint32Array {
  const starts = new Uint32Array(vertexCount + 1);
  for (let i = 0; i < vertices.length; i++) starts[vertices[i] + 1]++;
  for (let i = 0; i < vertexCount; i++) starts[i + 1] += starts[i];
  return starts;
}

function findEdges(
  { vertexCount, corners }: Faces,
  next: Uint32Array,
): Pick<Topology, 'edgeOf' | 'ends' | 'sides'> {
  const edgeOf = new Uint32Array(corners.length);
  const ends = new Uint32Array(2 * corners.length);
  const sides = new Int32Array(2 * corners.length).fill(-1);
  // Each edge is chained to the end that has fewer faces, so a busy vertex makes no long search.
  const shares = startsOf(corners, vertexCount);
  const latest = new Int32Array(vertexCount).fill(-1);
  const earlier = new Int32Array(corners.length);
  let count = 0;
  for (let corner = 0; corner < corners.length; corner++) {
    const a = corners[corner];
    const b = corners[next[corner]];
    const owner = (shares[a + 1] - shares[a] - (shares[b + 1] - shares[b]) || a - b) < 0 ? a : b;
    let edge = latest[owner];
    while (edge >= 0 && ends[2 * edge] + ends[2 * edge + 1] !== a + b) edge = earlier[edge];
    if (edge < 0) {
      edge = count++;
      earlier[edge] = latest[owner];
      latest[owner] = edge;
      ends[2 * edge] = a;
      ends[2 * edge + 1] = b;
      sides[2 * edge] = corner;
    } else if (sides[2 * edge + 1] < 0) sides[2 * edge + 1] = corner;
    else {
      fail(
        `Three faces meet at the edge between vertices ${a} and ${b} (${a + 1} and ${b + 1} in OBJ); at most two may.`,
      );
    }
    edgeOf[corner] = edge;
  }
  return { edgeOf, ends: ends.slice(0, 2 * count), sides: sides.slice(0, 2 * count) };
}

/** Finds the edges, in the order that the faces first use them. Only the boundary is creased. */
export function connect(faces: Faces): Topology {
  const { vertexCount, starts, corners } = faces;
  const faceOf = new Uint32Array(corners.length);
  const next = new Uint32Array(corners.length);
  for (let corner = 0, face = 0; corner < corners.length; corner++) {
    faceOf[corner] = face;
    next[corner] = corner + 1 < starts[face + 1] ? corner + 1 : starts[face++];
  }
  const { edgeOf, ends, sides } = findEdges(faces, next);
  const creases = new Uint8Array(ends.length / 2);
  const hubs = startsOf(ends, vertexCount);
  const spokes = new Uint32Array(ends.length);
  const filled = hubs.slice();
  for (let end = 0; end < ends.length; end++) {
    spokes[filled[ends[end]]++] = end >> 1;
    if (sides[end] < 0) creases[end >> 1] = 1;
  }
  return { ...faces, faceOf, next, edgeOf, ends, sides, creases, hubs, spokes };
}

export const otherEnd = ({ ends }: Topology, edge: number, vertex: number): number =>
  ends[2 * edge] + ends[2 * edge + 1] - vertex;

export const edgesAt = ({ hubs, spokes }: Topology, vertex: number): number[] => [
  ...spokes.subarray(hubs[vertex], hubs[vertex + 1]),
];

const edgeBetween = (topology: Topology, a: number, b: number): number | undefined =>
  edgesAt(topology, a).find((edge) => otherEnd(topology, edge, a) === b);

export function topologyOf(
  vertexCount: number,
  faces: number[][],
  sharp: number[][] = [],
): Topology {
  const starts = new Uint32Array(faces.length + 1);
  faces.forEach((face, i) => (starts[i + 1] = starts[i] + face.length));
  const topology = connect({ vertexCount, starts, corners: new Uint32Array(faces.flat()) });
  for (const [a, b] of sharp) {
    topology.creases[edgeBetween(topology, a, b) ?? fail(`No edge joins vertices ${a} and ${b}.`)] =
      1;
  }
  return topology;
}

export function facesOf({ starts, corners }: Faces): number[][] {
  const faces: number[][] = [];
  for (let i = 1; i < starts.length; i++) {
    // An array that is pushed to would reserve several times the room.
    const face = Array<number>(starts[i] - starts[i - 1]);
    for (let j = 0; j < face.length; j++) face[j] = corners[starts[i - 1] + j];
    faces.push(face);
  }
  return faces;
}
