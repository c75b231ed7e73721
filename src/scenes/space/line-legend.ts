import type { Box } from '../../core/box.js';
import { label, line, type Mark, type Style } from '../../render/plane/marks.js';

/** The key to some lines, in pixels, in the lower right corner. */
export const lineLegend = (
  [, [right, bottom]]: Box,
  entries: { text: string; style: Style }[],
): Mark[] =>
  entries.flatMap(({ text, style }, i) => {
    const y = bottom - 18 * (entries.length - i);
    return [
      line(
        [36, 12].map((left) => [right - left, y]),
        style,
      ),
      label([right - 44, y], text, { offset: [0, 0], align: 'end' }),
    ];
  });
