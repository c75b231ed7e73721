// A blank scene becomes a flat patch.
import type { Actions } from '../../feature.js';
import { pickPoint } from '../../handles.js';
import { countIsFree } from '../../model.js';
import { changed } from '../edits.js';
import { flatNet } from '../presets.js';
import { isBlank, type SurfaceFeature, type SurfaceScene } from '../scene.js';

const begin = (act: Actions<SurfaceScene>) => (): void =>
  act.edit((scene) => changed(scene, { net: flatNet(scene.degree) }), {
    select: pickPoint(0),
    replaced: true,
  });

export const start: SurfaceFeature = {
  applies: (scene) => isBlank(scene) && countIsFree(scene),
  hint: ({ words }) => words.say('hint'),
  press: (_figure, _press, act) => ({ tap: begin(act) }),
  keys: (_, act) => [{ keys: 'Enter A', help: 'add', run: begin(act) }],
};
