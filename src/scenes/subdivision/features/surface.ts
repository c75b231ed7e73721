// The mesh of the shown level: its faces, the ways to shade them, and its edges.
import { shade, shadingOf } from '../../../core/mesh/shading.js';
import type { TriangleMesh } from '../../../render/space/marks.js';
import { remembered } from '../../remembered.js';
import { faceCount, levelAt, shownLevel, type Level } from '../levels.js';
import { edgeMark } from '../marks.js';
import { shownMesh } from '../phases.js';
import type { SubdivisionFeature } from '../scene.js';

/** Beyond this many, faces are smaller than pixels: their edges and facets would only cost time. */
const MOST_FACETS = 50_000;
const COARSE_TRIANGLES = 4000;

const shadingFor = remembered(shadingOf);

const trianglesOf = remembered(({ topology, positions }: Level, isFlat: boolean): TriangleMesh =>
  shade(shadingFor(topology, isFlat), positions),
);

/** These layers are ways to paint the one surface, so any of them shows it. */
const PAINTS = ['surface', 'smooth', 'zebra'];

const faces: SubdivisionFeature = {
  solids({ scene, show }) {
    if (!PAINTS.some((name) => show.includes(name))) return [];
    const level = shownMesh(scene);
    const zebra = show.includes('zebra');
    const mesh = trianglesOf(
      level,
      !zebra && !show.includes('smooth') && faceCount(level) <= MOST_FACETS,
    );
    const coarseLevel = shownLevel(scene, COARSE_TRIANGLES);
    const coarse =
      coarseLevel < shownLevel(scene) ? trianglesOf(levelAt(scene, coarseLevel), false) : mesh;
    // Under coloured points the surface steps back.
    const wash = show.includes('points') || scene.progress < 1 ? 0.5 : 0.1;
    return [{ kind: 'triangles', mesh, coarse, color: 0, wash, zebra }];
  },
};

const wireframe: SubdivisionFeature = {
  name: 'wireframe',
  applies: (scene) => faceCount(levelAt(scene, shownLevel(scene))) <= MOST_FACETS,
  solids({ scene }) {
    const level = shownMesh(scene);
    return [
      edgeMark(level, {
        color: 'ink',
        width: 1,
        opacity: Math.min(0.45, 1.2 / faceCount(level) ** 0.2),
      }),
    ];
  },
};

export const surface: SubdivisionFeature[] = [
  faces,
  ...PAINTS.map((name) => ({ name })),
  wireframe,
];
