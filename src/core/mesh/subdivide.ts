import { fail, quote } from '../error.js';
import { checkLimit, MAX_TRIANGLES } from '../limits.js';
import type { Point } from '../types.js';
import { checkMesh, triangulate, type PolygonMesh } from './mesh.js';
import { refinePositions, refineTopology } from './refine.js';
import { SCHEMES, type MeshScheme, type Scheme } from './schemes.js';
import { facesOf, topologyOf, type Topology } from './topology.js';

export interface SubdivideMeshOptions {
  /** The default is `catmull-clark`. Loop's schemes first cut other faces into triangles. */
  scheme?: MeshScheme;
  /** The default is 1. */
  levels?: number;
}

/** The triangles that it takes to draw a cage after so many steps. */
export function trianglesAfter(
  { starts, corners }: Topology,
  scheme: Scheme,
  levels: number,
): number {
  return (
    (levels && scheme.corners === 4
      ? corners.length / 2
      : corners.length - 2 * (starts.length - 1)) *
    4 ** levels
  );
}

export const cageOf = ({ vertices, faces, sharp }: PolygonMesh, scheme: Scheme): Topology =>
  topologyOf(vertices.length, scheme.corners === 3 ? triangulate(faces) : faces, sharp);

export function meshOf(topology: Topology, positions: Float64Array): PolygonMesh {
  const { ends, sides, creases } = topology;
  const vertices: Point[] = [];
  for (let i = 0; i < positions.length; i += 3)
    vertices.push([positions[i], positions[i + 1], positions[i + 2]]);
  const sharp: number[][] = [];
  creases.forEach((crease, edge) => {
    if (crease && sides[2 * edge + 1] >= 0) sharp.push([ends[2 * edge], ends[2 * edge + 1]]);
  });
  return { vertices, faces: facesOf(topology), ...(sharp.length && { sharp }) };
}

/**
 * A mesh after some steps of subdivision. Vertices keep their numbers; each step adds a point for
 * every edge and then, by Catmull–Clark, one for every face. Boundaries and sharp edges follow the
 * cubic B-spline, and a vertex in no face is left as it is.
 */
export function subdivideMesh(
  mesh: PolygonMesh,
  { scheme: name = 'catmull-clark', levels = 1 }: SubdivideMeshOptions = {},
): PolygonMesh {
  checkMesh(mesh);
  if (!Object.hasOwn(SCHEMES, name))
    fail(`${quote(name)} is not one of ${Object.keys(SCHEMES).join(', ')}.`);
  if (!Number.isInteger(levels) || levels < 0)
    fail(`Levels must be a whole number from 0 up, not ${levels}.`);
  const scheme = SCHEMES[name];
  let topology = cageOf(mesh, scheme);
  checkLimit(trianglesAfter(topology, scheme, levels), MAX_TRIANGLES, 'triangles');
  let positions: Float64Array = new Float64Array(mesh.vertices.flat());
  for (let level = 0; level < levels; level++) {
    const finer = refineTopology(topology, scheme);
    positions = refinePositions(topology, scheme, positions, finer.vertexCount);
    topology = finer;
  }
  return meshOf(topology, positions);
}
