// The cage: its edges, and the handles on its vertices.
import { edgesAt, otherEnd } from '../../../core/mesh/topology.js';
import { distance } from '../../../core/vector.js';
import { label } from '../../../render/plane/marks.js';
import type { Outline } from '../../feature.js';
import { pickPoint } from '../../handles.js';
import { remembered } from '../../remembered.js';
import { levelAt, pointOf, shownLevel } from '../levels.js';
import { edgeMark } from '../marks.js';
import { vertexName, type SubdivisionFeature, type SubdivisionScene } from '../scene.js';
import { selectionOf } from '../selection.js';

/** More would bury the surface, so a larger cage has them only around the selected vertex. */
const MOST_HANDLES = 300;
/** How near a tap must be to a vertex that has no handle, in pixels. */
const REACH = 12;

/** A vertex that is in no face is left out of everything. */
const usedVertices = remembered((faces: number[][]) =>
  [...new Set(faces.flat())].sort((a, b) => a - b),
);

function offeredVertices(figure: Outline<SubdivisionScene>): number[] {
  const used = usedVertices(figure.faces);
  if (used.length <= MOST_HANDLES) return used;
  const { topology } = levelAt(figure.scene, 0);
  const { vertex = used[0] } = selectionOf(figure);
  const around = edgesAt(topology, vertex).map((edge) => otherEnd(topology, edge, vertex));
  // The keys go on to the next and the last, and to either end.
  const at = used.indexOf(vertex);
  return [
    ...new Set([
      vertex,
      ...around,
      ...[0, -1, at - 1, (at + 1) % used.length].map((i) => used.at(i)!),
    ]),
  ];
}

/** With no cage in sight, a coarse level stands for the surface. */
export const framing: SubdivisionFeature = {
  content({ scene, show }) {
    const showsCage = show.includes('cage') || show.includes('labels');
    const level = levelAt(scene, showsCage ? 0 : shownLevel(scene, 500));
    return [...new Set(level.topology.corners)].map((vertex) => pointOf(level, vertex));
  },
};

export const cage: SubdivisionFeature = {
  name: 'cage',
  solids({ scene, faces }) {
    const opacity = Math.min(0.55, 1.1 / faces.length ** 0.25);
    return [
      edgeMark(levelAt(scene, 0), {
        color: 'ink',
        width: 1.25,
        opacity,
        behind: faces.length < 30 ? 0.3 : 0,
      }),
    ];
  },
  handles: (figure) =>
    offeredVertices(figure).map((vertex, _, { length }) => ({
      ...pickPoint(vertex),
      at: figure.vertices[vertex],
      name: () => vertexName(vertex),
      color: 'ink',
      radius: length > 30 ? 3.5 : 6,
      move: (to) => ({ vertices: figure.vertices.with(vertex, to) }),
    })),
  press: ({ vertices, faces, viewport }, { pixel }, act) =>
    usedVertices(faces).length > MOST_HANDLES && {
      tap(): void {
        const near = usedVertices(faces)
          .map((vertex) => ({ vertex, place: viewport.project(vertices[vertex]) }))
          .filter(({ place }) => distance(pixel, place) < REACH);
        // The depth counts in pixels too, so that one on the near side wins.
        const miss = ({ place }: (typeof near)[0]): number =>
          distance(pixel, place) + 30 * place[2];
        const [best] = near.sort((a, b) => miss(a) - miss(b));
        if (best) act.select(pickPoint(best.vertex));
      },
    },
};

export const labels: SubdivisionFeature = {
  name: 'labels',
  marks: (figure) =>
    offeredVertices(figure).map((vertex) =>
      label(figure.vertices[vertex], vertexName(vertex), {
        math: true,
        size: 15,
        awayFrom: figure.viewport.frame.centre,
      }),
    ),
};
