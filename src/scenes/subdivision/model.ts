import { checkPoints } from '../../core/check.js';
import { checkMesh, type PolygonMesh } from '../../core/mesh/mesh.js';
import { parseMesh } from '../../core/mesh/obj.js';
import { SCHEMES, type MeshScheme } from '../../core/mesh/schemes.js';
import { topologyOf } from '../../core/mesh/topology.js';
import type { Point } from '../../core/types.js';
import { space } from '../../strings/space.js';
import { subdivision } from '../../strings/subdivision.js';
import { when } from '../feature.js';
import { choice, data, listOf, number, numbers, parseJSON, passing, setting } from '../fields.js';
import { spaceModel } from '../space/model.js';
import type { SpaceView } from '../space/scene.js';
import { cube } from './cages.js';
import { cage, framing, labels } from './features/cage.js';
import { edges } from './features/edges.js';
import { extraordinary } from './features/extraordinary.js';
import { files } from './features/files.js';
import { stencil } from './features/stencil.js';
import { steps } from './features/steps.js';
import { blank, isTriangulated, summary } from './features/summary.js';
import { surface } from './features/surface.js';
import { levelAt, levelWithin } from './levels.js';
import { presets } from './presets.js';
import { hasCage, type SubdivisionScene } from './scene.js';

/** One triangle passes the limit after this many steps. */
const MOST_LEVELS = 10;
/** A cage with more faces opens at level 1, where it can still be dragged. */
const MANY_FACES = 1000;

/** JSON, or words such as `4-5 5-6`. */
const readIndices = listOf(
  listOf(number(0, Infinity, true), (word) => word.split('-')),
  (text) => (/^\s*\[/.test(text) ? parseJSON(text) : (text.match(/[^\s,;]+/g) ?? [])),
);

function readVertices(value: unknown): Point[] {
  const vertices = listOf(numbers())(value || []);
  checkPoints(vertices, 0);
  return vertices;
}

function readCage(text: string): PolygonMesh {
  if (!text.trim()) return { vertices: [], faces: [] };
  if (!/^\s*{/.test(text)) return parseMesh(text);
  const mesh = parseJSON(text);
  checkMesh(mesh);
  return mesh;
}

export const subdivisionModel = spaceModel<SubdivisionScene>({
  tag: 'subdivision-surface',
  strings: { subdivision, space },
  features: [
    blank,
    ...when<SubdivisionScene, SpaceView>(
      hasCage,
      framing,
      stencil,
      ...surface,
      ...steps,
      summary,
      cage,
      edges,
      extraordinary,
      labels,
      files,
    ),
  ],
  chips: () => ['cage', 'wireframe', 'smooth', 'zebra'],
  fields: {
    vertices: data(readVertices),
    faces: data(readIndices),
    sharp: data(readIndices),
    scheme: setting(choice(Object.keys(SCHEMES) as MeshScheme[])),
    level: setting(number(0, MOST_LEVELS, true)),
    progress: passing(),
  },
  initial: {
    ...cube(),
    sharp: [],
    scheme: 'catmull-clark',
    level: 2,
    progress: 1,
    show: ['surface', 'wireframe', 'cage', 'extraordinary', 'stencil'],
  },
  presets,
  read(text) {
    if (/^\s*\[/.test(text)) return { vertices: readVertices(text) };
    const { vertices, faces, sharp = [] } = readCage(text);
    return {
      vertices,
      faces,
      sharp,
      ...(faces.length > MANY_FACES && { level: 1 }),
      // Blender writes y up, though its own z is.
      ...(/^\W*Blender/.test(text) && { up: 'y' }),
    };
  },
  settle(before, given) {
    if (!(given.vertices || given.faces || given.sharp || given.scheme)) return before;
    const scene = given.faces && !given.sharp ? { ...before, sharp: [] } : before;
    if (hasCage(scene)) {
      checkMesh(scene);
      // Sharp edges must be the cage's own under every scheme, and Loop's triangles must fit together.
      topologyOf(scene.vertices.length, scene.faces, scene.sharp);
      levelAt(scene, 0);
    }
    return scene;
  },
  notices: (scene, given) =>
    hasCage(scene)
      ? [
          !!(given.scheme || given.faces) &&
            isTriangulated(scene) &&
            'Loop needs triangles, so the other faces are cut into them.',
          (given.level ?? 0) > levelWithin(scene) &&
            `The limit of 2,000,000 triangles stops this cage at level ${levelWithin(scene)}.`,
        ]
      : [],
  count: ({ vertices }) => vertices.length,
});
