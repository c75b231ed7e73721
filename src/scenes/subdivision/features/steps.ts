// The level, and the step that leads to it.
import { levelStepper } from '../../features/levels.js';
import { levelAt, levelWithin, shownLevel } from '../levels.js';
import { dotMark, edgeMark, legendLine } from '../marks.js';
import { phasesOf, shownMesh } from '../phases.js';
import type { SubdivisionFeature, SubdivisionScene } from '../scene.js';

const STEP_SECONDS = 3;
/** The stepper stops where a drag is still smooth, unless the author has gone further. */
const STEPPER_TRIANGLES = 250_000;
/** In a finer mesh single points cannot be made out. */
const MOST_TRIANGLES = 3500;

/** Sizes tell the kinds apart as well as colour does. */
const STYLES = {
  facePoints: { color: 2, radius: 3 },
  edgePoints: { color: 4, radius: 4 },
  movedPoints: { color: 3, radius: 5.5 },
};

const isCoarse = (scene: SubdivisionScene): boolean =>
  scene.level > 0 && shownLevel(scene, MOST_TRIANGLES) === scene.level;

const stepper: SubdivisionFeature = {
  tools: {
    level(figure, act) {
      const { scene } = figure;
      const shown = shownLevel(scene);
      const change = ({ level = 0 }: Partial<SubdivisionScene>): void => {
        act.change({ level });
        const seconds = level === shown + 1 && isCoarse({ ...scene, level }) ? STEP_SECONDS : 0;
        // The easing is taken out, so that the phases are equally long.
        act.animate(seconds, (share) => ({ progress: 1 - Math.sqrt(1 - share) }));
      };
      const count = Math.max(
        shown,
        levelWithin(scene, STEPPER_TRIANGLES),
        Math.min(2, levelWithin(scene)),
      );
      return { ...levelStepper(figure, { ...act, change }, count), place: 'row' };
    },
  },
};

const newPoints: SubdivisionFeature = {
  applies: (scene) => isCoarse(scene) && (scene.progress < 1 || scene.show.includes('points')),
  solids({ scene, level, progress }) {
    const mesh = shownMesh(scene);
    const scale = Math.min(1, 2.6 / mesh.topology.vertexCount ** 0.25);
    const old = progress < 1 && level > 1 && levelAt(scene, level - 1);
    return [
      old && edgeMark(old, { color: 'ink', width: 1.25, opacity: 0.6 }),
      ...phasesOf(scene).map(({ name, first, end, share }) => {
        const { color, radius } = STYLES[name];
        const vertices = Array.from({ length: end - first }, (_, i) => first + i);
        return (
          share &&
          dotMark(mesh, vertices, { color, width: 2.6 * radius * scale * Math.min(1, 5 * share) })
        );
      }),
    ];
  },
  overlay({ scene, show, viewport, words }) {
    const begun = phasesOf(scene).filter(({ share }) => share);
    // A step that is only being played names just the points that are moving.
    return (show.includes('points') ? begun : begun.slice(-1)).flatMap(({ name }, i) =>
      legendLine(viewport, 'end', i, words.say(name), STYLES[name]),
    );
  },
};

export const steps: SubdivisionFeature[] = [
  stepper,
  newPoints,
  { name: 'points', applies: isCoarse },
];
