import type { StringKey } from '../../strings/table.js';

/**
 * Keys separated by spaces, their line in the help, and what they do. Letters are capitals, and
 * Shift and Alt are left to the action. With no action, the key is listed but does nothing now.
 */
export type KeyBinding = [
  keys: string,
  help: StringKey,
  run: ((key: string, event: KeyboardEvent) => void) | undefined | false,
];

export const ARROWS = '← → ↑ ↓';

/** The direction of each arrow, with y up. */
export const DIRECTIONS: Record<string, number[]> = {
  '←': [-1, 0],
  '→': [1, 0],
  '↑': [0, 1],
  '↓': [0, -1],
};

const NAMES: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ' ': 'Space',
  '=': '+',
  Backspace: 'Delete',
  Insert: 'A',
};

export function keyOf({ key = '', code, ctrlKey, metaKey, altKey }: KeyboardEvent): string {
  // On a Greek or Cyrillic keyboard, a letter goes by its place.
  const foreign = key > '\u036f' && code.startsWith('Key');
  const name = NAMES[key] ?? (foreign ? code[3] : key.length > 1 ? key : key.toUpperCase());
  // AltGr, which some layouts need for brackets, arrives as Ctrl with Alt.
  return (ctrlKey || metaKey) && !altKey ? `Ctrl+${name}` : name;
}

/** How many steps one press of an arrow is worth. */
export const strideOf = ({ shiftKey, altKey }: KeyboardEvent): number =>
  shiftKey ? 5 : altKey ? 0.1 : 1;

export function runKey(bindings: KeyBinding[], event: KeyboardEvent): void {
  const key = keyOf(event);
  const run = bindings.find(([keys, , run]) => run && keys.split(' ').includes(key))?.[2];
  if (!run) return;
  event.preventDefault();
  // Slide decks ignore preventDefault, and would turn the slide as well.
  event.stopPropagation();
  run(key, event);
}
