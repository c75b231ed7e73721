import { edgesAt } from '../../core/mesh/topology.js';
import type { Outline } from '../feature.js';
import type { Picked } from '../handles.js';
import { levelAt } from './levels.js';
import { vertexName, type SubdivisionScene } from './scene.js';

/** An edge is picked from one of its ends. */
export const pickEdge = (edge: number, owner: number): Picked => ({ id: `edge ${edge}`, owner });

/** The vertex of the cage that is selected or else highlighted, and the edge at it that is selected. */
export function selectionOf({ scene, selected, highlight }: Outline<SubdivisionScene>): {
  vertex?: number;
  edge?: number;
} {
  const lit = /^[VP]_?(\d+)$/.exec(highlight[0]?.normalize('NFKC'))?.[1];
  const vertex = selected?.owner ?? Number(lit);
  const edges = scene.vertices[vertex] ? edgesAt(levelAt(scene, 0).topology, vertex) : [];
  return edges.length
    ? { vertex, edge: edges.find((edge) => pickEdge(edge, vertex).id === selected?.id) }
    : {};
}

export const endsOf = (scene: SubdivisionScene, edge: number): number[] =>
  [...levelAt(scene, 0).topology.ends.subarray(2 * edge, 2 * edge + 2)].sort((a, b) => a - b);

export const edgeName = (scene: SubdivisionScene, edge: number): string =>
  endsOf(scene, edge).map(vertexName).join('');
