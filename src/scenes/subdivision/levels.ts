// The mesh at each level. Connectivity is remembered apart from positions, so a drag redoes only those.
import { MAX_TRIANGLES } from '../../core/limits.js';
import { refinePositions, refineTopology } from '../../core/mesh/refine.js';
import { SCHEMES, type Scheme } from '../../core/mesh/schemes.js';
import { cageOf, trianglesAfter } from '../../core/mesh/subdivide.js';
import type { Topology } from '../../core/mesh/topology.js';
import { remembered } from '../remembered.js';
import type { SubdivisionScene } from './scene.js';

export interface Level {
  topology: Topology;
  positions: Float64Array;
}

/**
 * Only the latest cage is kept for a list of faces, and the finer levels live as long as it does.
 * Kept for each scene, they would fill the memory with the history's meshes.
 */
const latest = new WeakMap<number[][], { scene: SubdivisionScene; cage: Level }>();

function cageLevel(scene: SubdivisionScene): Level {
  const known = latest.get(scene.faces);
  const isSame = (field: keyof SubdivisionScene): boolean => known?.scene[field] === scene[field];
  const isJoinedAlike =
    isSame('sharp') && isSame('scheme') && known!.scene.vertices.length === scene.vertices.length;
  if (isJoinedAlike && isSame('vertices')) return known!.cage;
  const cage = {
    topology: isJoinedAlike ? known!.cage.topology : cageOf(scene, SCHEMES[scene.scheme]),
    positions: new Float64Array(scene.vertices.flat()),
  };
  latest.set(scene.faces, { scene, cage });
  return cage;
}

const finerTopology = remembered(refineTopology);

const finerLevel = remembered((level: Level, scheme: Scheme): Level => {
  const topology = finerTopology(level.topology, scheme);
  return {
    topology,
    positions: refinePositions(level.topology, scheme, level.positions, topology.vertexCount),
  };
});

export const levelAt = (scene: SubdivisionScene, level: number): Level =>
  level ? finerLevel(levelAt(scene, level - 1), SCHEMES[scene.scheme]) : cageLevel(scene);

/** The highest level that stays within so many triangles, or else 0. */
export function levelWithin(scene: SubdivisionScene, triangles = MAX_TRIANGLES): number {
  const { topology } = cageLevel(scene);
  let level = 0;
  while (trianglesAfter(topology, SCHEMES[scene.scheme], level + 1) <= triangles) level++;
  return level;
}

/** `level`, as far as so many triangles allow. */
export const shownLevel = (scene: SubdivisionScene, triangles?: number): number =>
  Math.min(scene.level, levelWithin(scene, triangles));

export const faceCount = ({ topology }: Level): number => topology.starts.length - 1;

export const pointOf = ({ positions }: Level, vertex: number): number[] => [
  ...positions.subarray(3 * vertex, 3 * vertex + 3),
];
