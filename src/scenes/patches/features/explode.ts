import { boxOf } from '../../../core/box.js';
import type { Net, Point } from '../../../core/types.js';
import { addScaled, lerp, subtract } from '../../../core/vector.js';
import { remembered } from '../../remembered.js';
import { selectionOf, type PatchesFeature, type PatchesScene } from '../scene.js';

const centreOf = (points: Point[]): Point => lerp(...boxOf(points), 0.5);

const exploded = remembered((patches: Net[], explode: number, fixed?: number): Net[] => {
  const centre = centreOf(patches[fixed!]?.flat() ?? patches.flat(2));
  return patches.map((net) => {
    const away = subtract(centreOf(net.flat()), centre);
    return net.map((row) => row.map((point) => addScaled(point, away, explode)));
  });
});

/** The nets as drawn. They explode away from a selected patch, which so keeps its true coordinates. */
export const shownNets = (scene: PatchesScene): Net[] =>
  scene.explode ? exploded(scene.patches, scene.explode, selectionOf(scene)) : scene.patches;

const pointsOf = remembered((nets: Net[]) => nets.flat(2));

export const explode: PatchesFeature = {
  content: (figure) => pointsOf(shownNets(figure)),
  tools: {
    explode({ explode, words }, act) {
      const name = words.say('explode');
      const set = (to: number, done?: boolean): void => {
        act.change({ explode: to }, done);
        act.refit();
      };
      return {
        kind: 'slider',
        name,
        label: name,
        text: words.decimal(explode),
        value: explode,
        min: 0,
        max: 1,
        step: 0.01,
        set,
        lesser: true,
        keys: [{ keys: 'E', help: 'explode', run: () => set(explode ? 0 : 0.4) }],
      };
    },
  },
};
