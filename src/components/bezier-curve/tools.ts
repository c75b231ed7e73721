import type { PlaybackController } from '../../controllers/playback.js';
import type { Words } from '../../strings/words.js';
import { chip, numberField, playButton, select, slider, stepper } from '../shared/chrome/tools.js';
import type { Tools } from '../shared/scene-element.js';
import { followsT } from './figure.js';
import { METHODS, type CurveScene } from './model.js';
import { writtenT } from './text.js';

export interface Actions {
  playback: PlaybackController;
  togglePlay(): void;
  setT(t: number, done?: boolean): void;
  change(fields: Partial<CurveScene>, done?: boolean): void;
  elevate: (() => void) | false;
  reduce: (() => void) | false;
}

export const defaultControls = (scene: CurveScene): string[] => [
  ...(followsT(scene) ? ['play', 't', 'speed'] : []),
  ...(scene.show.some((name) => /samples|string-art/.test(name)) ? ['steps'] : []),
  ...'degree method rational construction hull basis curvature layers presets history menu'.split(
    ' ',
  ),
];

/**
 * The controls for the first row, the row of chips and the menu. The lesser ones stay in the menu
 * unless the author asked for them by name.
 */
export function toolsOf(scene: CurveScene, words: Words, actions: Actions): Tools[] {
  const { say } = words;
  const { t, points, weights, samples, speed, controls } = scene;
  const { playback, change, setT } = actions;
  const first: Tools = {
    play: () => playButton(words, playback.playing, actions.togglePlay),
    t: () =>
      slider({
        name: 't',
        text: `t = ${writtenT(t, words, playback.playing)}`,
        value: t,
        min: 0,
        max: 1,
        step: 0.01,
        set: setT,
      }),
    steps: () =>
      slider({
        name: say('steps'),
        text: say('stepsAre', samples),
        value: samples,
        min: 1,
        max: Math.max(64, samples),
        step: 1,
        set: (samples, done) => change({ samples }, done),
      }),
    degree: () =>
      stepper(
        say('degree'),
        Math.max(0, points.length - 1),
        [say('reduce'), actions.reduce],
        [say('elevate'), actions.elevate],
      ),
  };
  const speeds = [...new Set([0.25, 0.5, 1, 2, 4, speed])].sort((a, b) => a - b);
  const lesser: Tools = {
    method: () =>
      select(
        say('method'),
        scene.method,
        METHODS.map((name) => [name, say(name)]),
        (method) => change({ method }),
      ),
    speed: () =>
      select(
        say('speed'),
        `${speed}`,
        speeds.map((value) => [
          `${value}`,
          `${say('speed')} ${`${value}`.replace('.', words.decimalSign)}×`,
        ]),
        (value) => change({ speed: +value }),
      ),
    rational: () =>
      chip(
        say('rational'),
        !!weights,
        !scene.readonly && (() => change({ weights: weights ? null : points.map(() => 1) })),
      ),
  };
  // Two sliders do not fit in one row.
  if ((controls ?? defaultControls(scene)).includes('t'))
    [lesser.steps, first.steps] = [first.steps, (): '' => ''];
  const typedT: Tools = { t: () => numberField(words, 't', t, setT) };
  return controls ? [first, lesser, typedT] : [first, {}, { ...lesser, ...typedT }];
}
