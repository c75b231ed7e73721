// The continuity that edits keep, and smoothing what has been lost.
import { smoothed } from '../edits.js';
import { JOINS, symbolOf, type PatchesFeature, type PatchesScene } from '../scene.js';
import { seamsByKind, tellsSeams } from './seams.js';

export const join: PatchesFeature = {
  tools: {
    join({ join, readonly, words: { say } }, act) {
      const keep = (join: string): string => say('keep', symbolOf(join));
      const cycle = (): void => {
        const next = JOINS[(JOINS.indexOf(join) + 1) % JOINS.length];
        act.change({ join: next });
        act.say(keep(next));
      };
      return (
        !readonly && {
          kind: 'choice',
          name: say('join'),
          value: join,
          options: JOINS.map((value) => ({ value, label: keep(value) })),
          set: (value) => act.change({ join: value as PatchesScene['join'] }),
          keys: [{ keys: 'C', help: 'join', run: cycle }],
        }
      );
    },
    smooth({ scene, readonly, focused, words }, act) {
      const run = (): void => {
        act.edit(smoothed);
        // The button goes away with its job, so the focus returns to the figure.
        if (!focused) act.select();
      };
      return (
        !readonly && {
          kind: 'button',
          label: words.say('smooth'),
          run,
          place: 'chips',
          idle: tellsSeams(scene) && seamsByKind(scene).every(({ kind }) => kind === 'C1'),
          keys: [{ keys: 'S', help: 'smoothAll', run }],
        }
      );
    },
  },
};
