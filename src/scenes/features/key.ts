// A key to marks that cannot be named where they stand.
import { add } from '../../core/vector.js';
import { label, line, type Mark, type Style } from '../../render/plane/marks.js';
import type { Projection } from '../../render/plane/viewport.js';

export interface KeyEntry {
  text: string;
  sample: Style;
}

const [SAMPLE, GAP, LETTER, ROW] = [16, 6, 6.6, 17];
/** The grid's numbers have the left edge. */
const MARGIN = 24;

const widthOf = (entries: KeyEntry[]): number =>
  entries.reduce((sum, { text }) => sum + SAMPLE + 3 * GAP + LETTER * text.length, 0);

/** In pixels, in the top right corner of the figure, in as many rows as it takes. */
export function keyMarks(
  entries: KeyEntry[],
  { rect: [[left, top], [right]] }: Projection,
  firstRow = 0,
): Mark[] {
  const rows: KeyEntry[][] = [[]];
  for (const entry of entries) {
    if (widthOf([...rows.at(-1)!, entry]) > right - left - MARGIN) rows.push([]);
    rows.at(-1)!.push(entry);
  }
  return rows.flatMap((row, index) =>
    row.flatMap(({ text, sample }, i) => {
      const at = [right - widthOf(row.slice(i)), top + 12 + ROW * (firstRow + index)];
      return [
        line([at, add(at, [SAMPLE, 0])], { width: 2.5, solid: true, ...sample }),
        label(at, text, { color: 'muted', align: 'start', offset: [SAMPLE + GAP, 0], solid: true }),
      ];
    }),
  );
}
