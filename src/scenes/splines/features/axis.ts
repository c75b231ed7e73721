// The axis of u, as the panels of knots, times and blending functions draw it.
import { label, line, type Mark } from '../../../render/plane/marks.js';
import type { Panel } from '../../../render/plane/panels.js';
import type { Viewport } from '../../../render/plane/viewport.js';
import type { Words } from '../../../strings/words.js';

export const ALONG_U = {
  stretch: true,
  wide: true,
  margin: [28, 38, 28, 32],
} satisfies Partial<Panel>;

/** A line over `values`, with as many of their numbers as fit, at height `numbersAt`. */
export function axisMarks(values: number[], view: Viewport, words: Words, numbersAt = 0): Mark[] {
  let numbered = -Infinity;
  const numbers = values.flatMap((value, i) => {
    const [x] = view.toPixel([value, 0]);
    if (x - numbered < 40) return [];
    numbered = x;
    const repeats = values.lastIndexOf(value) - i;
    const text = words.number(value, value % 1 ? 2 : 0) + (repeats ? ` ×${repeats + 1}` : '');
    return label([value, numbersAt], text, { color: 'muted', offset: [0, 18] });
  });
  const ends = [values[0], values.at(-1)!].map((value) => [value, 0]);
  return [line(ends, { color: 'muted' }), ...numbers];
}
