// One step of subdivision as it is played: the new points take their places kind by kind.
import { refinePositions } from '../../core/mesh/refine.js';
import { facePoint } from '../../core/mesh/schemes.js';
import { clamp } from '../../core/vector.js';
import { levelAt, shownLevel, type Level } from './levels.js';
import type { SubdivisionScene } from './scene.js';

interface Phase {
  name: 'facePoints' | 'edgePoints' | 'movedPoints';
  /** Its vertices are those from `first` up to `end`. */
  first: number;
  end: number;
  /** How far they have got, from 0 to 1. */
  share: number;
}

/** The kinds of point that the step to the shown level makes, in their order. */
export function phasesOf(scene: SubdivisionScene): Phase[] {
  const level = shownLevel(scene);
  if (!level) return [];
  const [before, after] = [level - 1, level].map((each) => levelAt(scene, each).topology);
  const kinds: Omit<Phase, 'share'>[] = [
    { name: 'facePoints', first: facePoint(before, 0), end: after.vertexCount },
    { name: 'edgePoints', first: before.vertexCount, end: facePoint(before, 0) },
    { name: 'movedPoints', first: 0, end: before.vertexCount },
  ];
  return kinds
    .filter(({ first, end }) => first < end)
    .map((kind, i, { length }) => ({ ...kind, share: clamp(scene.progress * length - i, 0, 1) }));
}

/** The shown level. While its step plays, the points are on their way from the middles of the old mesh. */
export function shownMesh(scene: SubdivisionScene): Level {
  const level = shownLevel(scene);
  const after = levelAt(scene, level);
  if (!level || scene.progress === 1) return after;
  const before = levelAt(scene, level - 1);
  const positions = refinePositions(
    before.topology,
    undefined,
    before.positions,
    after.topology.vertexCount,
  );
  for (const { first, end, share } of phasesOf(scene)) {
    const eased = share * share * (3 - 2 * share);
    for (let i = 3 * first; i < 3 * end; i++)
      positions[i] += eased * (after.positions[i] - positions[i]);
  }
  return { ...after, positions };
}
