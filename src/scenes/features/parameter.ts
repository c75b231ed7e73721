// The parameter and its playback, as every scene offers them.
import { clamp } from '../../core/vector.js';
import { roundTo } from '../../render/plane/viewport.js';
import type { Actions, Feature, Outline } from '../feature.js';
import { flag, number, option, passing, synced } from '../fields.js';
import type { Fields } from '../model.js';
import type { Button, Slider } from '../tools.js';

export interface Parametric {
  t: number;
  autoplay: boolean;
  /** How long playing has waited at the end, in runs. */
  rested: number;
}

export const parameterFields: Fields<Parametric> = {
  t: synced(number(0, 1)),
  autoplay: option(flag),
  rested: passing(),
};

export const parameterInitial: Parametric = { t: 0.4, autoplay: false, rested: 0 };

/** The finished figure stays for this share of a run before the next begins. */
const REST = 0.15;

type Looked = Pick<Outline<unknown>, 'words' | 'playing' | 'usesT'>;

export function playButton<S>({ words, playing, usesT }: Looked, act: Actions<S>): Button {
  const run = playing ? act.pause : act.play;
  const icon = playing ? 'pause' : 'play';
  const keys = [{ keys: 'Space', help: 'play', run } as const];
  return { kind: 'button', icon, label: words.say(icon), run, idle: !usesT, keys };
}

export interface Range<S> {
  name: string;
  value: number;
  min?: number;
  max?: number;
  /** The two keys that step it back and on. */
  keys?: string;
  /** The fields that give it a value. */
  fieldsAt(value: number): Partial<S>;
}

/** A slider whose value can be typed. Taking hold of it pauses. */
export function parameterSlider<S>(
  { words, playing, usesT }: Looked,
  act: Actions<S>,
  { name, value, min = 0, max = 1, keys = ', .', fieldsAt }: Range<S>,
): Slider {
  const step = 10 ** Math.floor(Math.log10((max - min) / 100 || 1) + 1e-9);
  const set = (to: number, done?: boolean): void => {
    act.pause();
    act.change(fieldsAt(to), done);
  };
  return {
    kind: 'slider',
    name,
    text: words.parameter(value, playing),
    typed: true,
    value,
    min,
    max,
    step,
    set,
    idle: !usesT,
    keys: [
      {
        keys,
        help: 'stepT',
        run({ key }): void {
          const by = (keys.endsWith(key) ? 1 : -1) * ((max - min) / 100);
          set(clamp(roundTo(value + by, step), min, max));
          act.say();
        },
      },
    ],
  };
}

/** Moves t on by a share of a run, over and over. */
export function advanced({ t, rested }: Parametric, by: number): Partial<Parametric> {
  if (t < 1) return { t: Math.min(1, t + by), rested: 0 };
  return rested + by > REST ? { t: 0 } : { rested: rested + by };
}

/**
 * A t from 0 to 1 that plays, and crosses in `secondsOf` a scene. Playing turns on `layer` if
 * nothing shows t.
 */
export const parameter = <S extends Parametric & { show: string[] }>(
  secondsOf: (scene: S) => number,
  layer?: string,
): Feature<S> => ({
  tools: {
    play: playButton,
    t: (figure, act) =>
      parameterSlider(figure, act, {
        name: 't',
        value: figure.t,
        fieldsAt: (t) => ({ t }) as Partial<S>,
      }),
  },
  advance: (figure, seconds) =>
    figure.usesT || !layer
      ? (advanced(figure, seconds / secondsOf(figure)) as Partial<S>)
      : undefined,
  onPlay: ({ usesT, show }) => (usesT || !layer ? {} : { show: [...show, layer] }) as Partial<S>,
  // At a hundredth, the numbers that are shown can be checked by hand.
  onPause: ({ t }) => ({ t: +t.toFixed(2) }) as Partial<S>,
});
