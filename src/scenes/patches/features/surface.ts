import type { SpaceMark } from '../../../render/space/marks.js';
import { remembered } from '../../remembered.js';
import { jointsOf, selectionOf, type PatchesFeature, type PatchesScene } from '../scene.js';
import { shownNets } from './explode.js';

/** The share of paper in a patch's colour: a little sets off its net, and a lot fades it. */
const [PLAIN, FADED] = [0.14, 0.75];

/** Four colours in turn, skipping those of earlier neighbours. Unselected patches fade. */
const lit = remembered(
  (scene: PatchesScene): SpaceMark[] => {
    const earlier = scene.patches.map((): number[] => []);
    for (const { edges } of jointsOf(scene).seams) earlier[edges[1].patch].push(edges[0].patch);
    const colors: number[] = [];
    const zebra = scene.show.includes('zebra');
    return shownNets(scene).map((net, patch) => {
      const taken = earlier[patch].map((other) => colors[other]);
      colors[patch] =
        [0, 1, 2, 3].map((i) => (patch + i) % 4).find((color) => !taken.includes(color)) ?? 5;
      const wash = (selectionOf(scene) ?? patch) === patch ? PLAIN : FADED;
      return { kind: 'patch', net, color: colors[patch], wash, zebra };
    });
  },
  (scene) => [shownNets(scene), scene.selectedPatch, scene.show],
);

export const surface: PatchesFeature = {
  name: 'surface',
  solids: (figure) => (figure.show.includes('zebra') ? [] : lit(figure)),
};

export const zebra: PatchesFeature = { name: 'zebra', solids: lit };

export const wireframe: PatchesFeature = {
  name: 'wireframe',
  solids: (figure) =>
    shownNets(figure).map((net) => ({
      kind: 'wireframe',
      net,
      color: 'ink',
      width: 1,
      opacity: 0.35,
    })),
};
