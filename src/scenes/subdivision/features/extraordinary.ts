// Vertices with an unusual number of edges, where the surface is smooth but its curvature is not.
import { SCHEMES } from '../../../core/mesh/schemes.js';
import { edgesAt, type Topology } from '../../../core/mesh/topology.js';
import { remembered } from '../../remembered.js';
import { levelAt, shownLevel } from '../levels.js';
import { dotMark, legendLine } from '../marks.js';
import { shownMesh } from '../phases.js';
import type { SubdivisionFeature, SubdivisionScene } from '../scene.js';

const irregular = remembered((topology: Topology, corners: number): number[] =>
  [...Array(topology.vertexCount).keys()].filter((vertex) => {
    const edges = edgesAt(topology, vertex);
    const regular = corners === 4 ? 4 : 6;
    const isOnBoundary = edges.some((edge) => topology.sides[2 * edge + 1] < 0);
    return edges.length && edges.length !== (isOnBoundary ? regular / 2 + 1 : regular);
  }),
);

/** Only the first step makes new ones, at the faces that are not quadrilaterals. */
const extraordinaryOf = (scene: SubdivisionScene): number[] =>
  irregular(levelAt(scene, Math.min(1, shownLevel(scene))).topology, SCHEMES[scene.scheme].corners);

export const extraordinary: SubdivisionFeature = {
  name: 'extraordinary',
  applies: (scene) => extraordinaryOf(scene).length > 0,
  solids({ scene }) {
    const [mesh, vertices] = [shownMesh(scene), extraordinaryOf(scene)];
    const width = Math.max(3, 8 - vertices.length / 20);
    return [
      dotMark(mesh, vertices, { color: 'paper', width: width + 3 }),
      dotMark(mesh, vertices, { color: 'warn', width }),
    ];
  },
  overlay: ({ scene, viewport, words }) =>
    legendLine(
      viewport,
      'start',
      0,
      `${words.say('extraordinary')}: ${extraordinaryOf(scene).length}`,
      {
        color: 'warn',
      },
    ),
};
