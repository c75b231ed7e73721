import { html } from 'lit';
import { MAX_FIT_DEGREE, STEPS } from '../../core/fit/least-squares.js';
import type { PlaybackController } from '../../controllers/playback.js';
import type { Words } from '../../strings/words.js';
import { chip, playButton, select, slider, stepper, type Tool } from '../shared/chrome/tools.js';
import type { Tools } from '../shared/scene-element.js';
import { slide } from './edits.js';
import { MET_AT } from './handles.js';
import { METHODS, type FitMethod, type FitScene } from './model.js';
import { lengthText, sizeOf, toleranceOf } from './result.js';

type Change = (fields: Partial<FitScene>, done?: boolean) => void;

/** The tolerance slider is logarithmic, with so many notches to a factor of ten. */
const NOTCHES = 20;

const notchOf = (tolerance: number): number => Math.round(NOTCHES * Math.log10(tolerance));

const toleranceAt = (notch: number): number => +(10 ** (notch / NOTCHES)).toPrecision(2);

/** The slider's ends: from 0.1% to 10% of the stroke's size. */
const notchRange = (scene: FitScene): number[] =>
  [0.001, 0.1].map((share) => notchOf(share * (sizeOf(scene) || 10)));

/** Both forms are rendered, and the styles show the one that fits. */
export function methodPicker(
  { method }: FitScene,
  { say }: Words,
  pick: (method: FitMethod) => void,
): Tool {
  const chips = METHODS.map((name) => chip(say(name), name === method, () => pick(name)));
  const options = METHODS.map((name): [FitMethod, string] => [name, say(name)]);
  return html`<span class="methods">${chips}</span>${select(say('method'), method, options, pick)}`;
}

/** The first row: the settings of the method that is showing. */
export function methodTools(
  scene: FitScene,
  words: Words,
  change: Change,
  playback: Pick<PlaybackController, 'playing' | 'toggle' | 'pause'>,
): Tools {
  const { say } = words;
  const { method, shares, degree, step } = scene;
  if (method === 'four-point') {
    const share = (i: number): Tool =>
      slider({
        name: say('metAt', MET_AT[i]),
        label: `t = ${MET_AT[i]}`,
        text: `${Math.round(100 * shares[i])}%`,
        value: shares[i],
        min: 0,
        max: 1,
        step: 0.01,
        set:
          !scene.readonly &&
          ((value, done): void => change({ shares: slide(scene, i, value).shares }, done)),
      });
    return { shares: () => html`${[1, 2].map(share)}` };
  }
  if (method === 'least-squares') {
    return {
      play: () => playButton(words, playback.playing, playback.toggle),
      step: () =>
        slider({
          name: say('step'),
          text: say('stepIs', step),
          value: step,
          min: 0,
          max: STEPS,
          step: 1,
          set: (value, done) => {
            playback.pause();
            change({ step: value }, done);
          },
        }),
      degree: () =>
        stepper(
          say('degree'),
          degree,
          [say('lower'), degree > 1 && (() => change({ degree: degree - 1 }))],
          [say('raise'), degree < MAX_FIT_DEGREE && (() => change({ degree: degree + 1 }))],
        ),
    };
  }
  const [min, max] = notchRange(scene);
  const tolerance = toleranceOf(scene);
  return {
    tolerance: () =>
      slider({
        name: say('tolerance'),
        label: say('tolerance'),
        text: lengthText(scene, words, tolerance),
        value: tolerance > 0 ? notchOf(tolerance) : min,
        min,
        max,
        step: 1,
        set: (notch, done) => change({ tolerance: toleranceAt(notch) }, done),
      }),
  };
}
