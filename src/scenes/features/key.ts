// A key to marks that cannot be named where they stand.
import { add } from '../../core/vector.js';
import { label, line, type Mark, type Style } from '../../render/plane/marks.js';
import type { Projection } from '../../render/plane/viewport.js';

export interface KeyEntry {
  text: string;
  sample: Style;
}

const [SAMPLE, GAP, LETTER, ROW] = [16, 6, 6.2, 17];

/** In pixels, along the top of the figure and ending at its right edge. It wraps if it must. */
export function keyMarks(
  entries: KeyEntry[],
  { rect: [[left, top], [right]] }: Projection,
): Mark[] {
  let corner = [right, top + 14];
  return entries.toReversed().flatMap(({ text, sample }) => {
    const width = SAMPLE + 3 * GAP + LETTER * text.length;
    if (corner[0] - width < left + 30) corner = [right, corner[1] + ROW];
    corner = add(corner, [-width, 0]);
    return [
      line([corner, add(corner, [SAMPLE, 0])], { width: 2.5, solid: true, ...sample }),
      label(corner, text, {
        color: 'muted',
        align: 'start',
        offset: [SAMPLE + GAP, 0],
        solid: true,
      }),
    ];
  });
}
