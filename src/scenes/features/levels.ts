// How many levels of a construction show.
import type { Actions, Outline } from '../feature.js';
import { number, optional, setting, type Field } from '../fields.js';
import type { Stepper } from '../tools.js';

export interface Levelled {
  /** Null for all of them. */
  level: number | null;
}

export const levelField: Field<number | null> = setting(optional(number(0, 1000, true)));

export const shownLevels = ({ level }: Levelled, count: number): number =>
  Math.min(level ?? count, count);

/** Waits in the menu until a level is set. Its key works all the same. */
export function levelStepper<S extends Levelled>(
  figure: Outline<S>,
  act: Actions<S>,
  count: number,
): Stepper {
  const { say } = figure.words;
  const shown = shownLevels(figure, count);
  const go = (level: number): void => {
    act.change({ level } as Partial<S>);
    act.say(`${say('levelName')} ${level}/${count}`);
  };
  return {
    kind: 'stepper',
    label: say('levelName'),
    value: shown,
    down: { name: say('levelDown'), run: shown > 0 && (() => go(shown - 1)) },
    up: { name: say('levelUp'), run: shown < count && (() => go(shown + 1)) },
    place: 'chips',
    lesser: figure.level === null,
    keys: [
      {
        keys: 'L',
        help: 'levelKeys',
        run: ({ shift }) => go((shown + (shift ? count : 1)) % (count + 1)),
      },
    ],
  };
}
