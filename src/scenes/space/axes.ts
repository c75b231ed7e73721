// The axes: which one is up, which one a drag keeps to, and their marker in the corner.
import type { Actions, Feature, Outline } from '../feature.js';
import type { Choice } from '../tools.js';
import { axisMarker } from './guides.js';
import { AXES, type SpaceScene, type SpaceView } from './scene.js';

export const axisChoice = (
  { words: { say }, chosenAxis, readonly }: Outline<SpaceScene>,
  act: Actions<SpaceScene>,
): Choice | false =>
  !readonly && {
    kind: 'choice',
    name: say('dragMode'),
    value: `${chosenAxis ?? ''}`,
    options: [
      { value: '', label: say('dragFree') },
      ...AXES.map((axis, i) => ({ value: `${i}`, label: say('dragAlong', axis) })),
    ],
    set: (value) => act.adjust({ chosenAxis: value ? +value : null }),
    lesser: true,
  };

export const axes: Feature<SpaceScene, SpaceView> = {
  overlay: ({ viewport }) => axisMarker(viewport),
  tools: {
    axis: axisChoice,
    up: ({ words: { say }, up }, act) => ({
      kind: 'choice',
      name: say('upAxis'),
      value: up,
      options: AXES.map((axis) => ({ value: axis, label: say('upIs', axis) })),
      set: (value) => act.change({ up: value as SpaceScene['up'] }),
      place: 'menu',
    }),
  },
};
