// Controls, keys and written workings as data. The element turns them into markup.
import type { Point } from '../core/types.js';
import type { Color, Style } from '../render/plane/marks.js';
import type { StringKey } from '../strings/table.js';

/** Without an action, a control is disabled and a key is listed but does nothing. */
export type Action<Values extends unknown[] = []> =
  ((...values: Values) => void) | false | undefined;

export interface KeyPress {
  /** A letter is a capital, and an arrow its sign. */
  key: string;
  shift: boolean;
  /** How many steps it is worth: more with Shift, less with Alt. */
  stride: number;
  repeat: boolean;
}

export interface Key {
  /** Separated by spaces. */
  keys: string;
  help: StringKey;
  run: Action<[KeyPress]>;
}

export const ARROWS = '← → ↑ ↓';

/** The direction of each arrow, with y up. */
export const DIRECTIONS: Record<string, Point> = {
  '←': [-1, 0],
  '→': [1, 0],
  '↑': [0, 1],
  '↓': [0, -1],
};

interface Placed {
  /** The first row, which is the default; the row of chips; or the menu. */
  place?: 'row' | 'chips' | 'menu';
  /** It waits in the menu, unless the author names it in `controls`. */
  lesser?: boolean;
  /** It is in the menu too, and leaves a narrow toolbar, unless the author names it. */
  spare?: boolean;
  /** It does not suit the scene now, so it is offered only if the author names it. */
  idle?: boolean;
  /** They work wherever the control is offered. */
  keys?: Key[];
}

export type Icon = 'play' | 'pause' | 'plus' | 'minus' | 'bin' | 'close' | 'undo' | 'redo' | 'more';

export interface Button extends Placed {
  kind: 'button';
  label: string;
  /** Shown in place of the label. */
  icon?: Icon;
  run: Action;
}

export interface Switch extends Placed {
  kind: 'switch';
  label: string;
  on: boolean;
  /** A stroke to draw before the label, which makes the switch an entry of a legend. */
  sample?: Style;
  run: Action;
}

export interface Slider extends Placed {
  kind: 'slider';
  /** The accessible name. */
  name: string;
  /** Written before the slider. */
  label?: string;
  /** The value as written after it. */
  text: string;
  /** The text is a bare number, shown as "name = text", that can be typed over. */
  typed?: boolean;
  value: number;
  min: number;
  max: number;
  step: number;
  /** Called at each step, and with `done` on release. */
  set: Action<[value: number, done: boolean]>;
}

export interface Stepper extends Placed {
  kind: 'stepper';
  label: string;
  value: string | number;
  down: { name: string; run: Action };
  up: { name: string; run: Action };
}

export interface Choice extends Placed {
  kind: 'choice';
  name: string;
  value: string;
  options: { value: string; label: string }[];
  /** A chip for each option where there is room, in place of the list. */
  spread?: boolean;
  set: Action<[value: string]>;
}

export interface NumberField extends Placed {
  kind: 'number';
  label: string;
  value: number;
  set: Action<[value: number]>;
}

/** No control of its own: only its keys, or a name in `controls` that a feature asks about. */
export interface Unseen extends Placed {
  kind: 'unseen';
}

export type Tool = Button | Switch | Slider | Stepper | Choice | NumberField | Unseen;

/** The colour keys it to a mark in the figure. */
export type Cell = string | { text: string; color?: Color; strong?: boolean; name?: string };

export interface Table {
  rows: Cell[][];
  head?: Cell[];
  caption?: string;
  /** It is a matrix. */
  brackets?: boolean;
}

/** One line of the numbers beneath a figure. It wraps between its parts. */
export type Working = (Cell | Table)[];
