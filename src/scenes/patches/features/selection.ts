// Picking one patch, which then alone shows its net.
import type { Net } from '../../../core/types.js';
import type { Words } from '../../../strings/words.js';
import type { Actions } from '../../feature.js';
import { allows } from '../../model.js';
import { remembered } from '../../remembered.js';
import {
  selectionOf,
  type PatchesFeature,
  type PatchesFigure,
  type PatchesScene,
} from '../scene.js';

function select(
  { explode, words }: PatchesFigure,
  act: Actions<PatchesScene>,
  patch?: number,
): void {
  act.change({ selectedPatch: patch ?? null });
  // An exploded view is centred on the selected patch.
  if (explode) act.refit();
  act.say(patch === undefined ? words.say('allPatches') : undefined);
}

const optionsOf = remembered((patches: Net[], { say }: Words) => [
  { value: `${patches.length}`, label: say('allPatches') },
  ...patches.map((_, i) => ({ value: `${i}`, label: say('patchNumber', i + 1) })),
]);

export const selection: PatchesFeature = {
  press: (figure, { pixel }, act) =>
    allows(figure, 'patch') && {
      tap(): void {
        const patch = figure.viewport.surfaceAt(pixel);
        select(figure, act, patch < 0 || patch === selectionOf(figure) ? undefined : patch);
      },
    },
  dismiss(figure, act) {
    const clears = allows(figure, 'patch') && selectionOf(figure) !== undefined;
    if (clears) select(figure, act);
    return clears;
  },
  tools: {
    patch(figure, act) {
      const { patches, words } = figure;
      // "All patches" comes after the last and before the first.
      const all = patches.length;
      const current = selectionOf(figure) ?? all;
      const go = (patch: number): void => select(figure, act, patch < all ? patch : undefined);
      return {
        kind: 'choice',
        name: words.say('patch'),
        value: `${current}`,
        options: optionsOf(patches, words),
        set: (value) => go(+value),
        lesser: true,
        keys: [
          {
            keys: ', .',
            help: 'nextPatch',
            run: ({ key }) => go((current + (key === '.' ? 1 : all)) % (all + 1)),
          },
        ],
      };
    },
  },
};
