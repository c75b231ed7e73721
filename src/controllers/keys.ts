import type { Key } from '../scenes/tools.js';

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

/** Shift and Alt are left to the key's action. */
export function runKey(keys: Key[], event: KeyboardEvent): void {
  const key = keyOf(event);
  const run = keys.find((each) => each.run && each.keys.split(' ').includes(key))?.run;
  if (!run) return;
  event.preventDefault();
  // Slide decks ignore preventDefault, and would turn the slide as well.
  event.stopPropagation();
  const { shiftKey: shift, altKey, repeat } = event;
  run({ key, shift, stride: shift ? 5 : altKey ? 0.1 : 1, repeat });
}
