import type { Box } from '../../../core/box.js';
import type { Board } from '../../../embed/question/board.js';
import { defaultPalette } from '../../../render/plane/colors.js';
import { gridMarks, gridNumbers } from '../../../render/plane/grid.js';
import { toSheet } from '../../../render/plane/sheet.js';
import { writeSVG } from '../../../render/plane/svg.js';
import { fitViewport, roundStep } from '../../../render/plane/viewport.js';
import type { Sheet } from '../../../scenes/exercise/sheet.js';
import type { Words } from '../../../strings/words.js';

/** In pixels. It is small, so that its labels can still be read when a phone shrinks it. */
export const BOARD_SIZE = [520, 380];
const MARGIN = 40;

/** The edges of a view that just holds the answer would give it away. */
function widened([low, high]: Box): Box {
  const step = roundStep(Math.max(high[0] - low[0], high[1] - low[1]) / 10 || 1);
  return [
    low.map((edge) => step * Math.floor(edge / step)),
    high.map((edge) => step * Math.ceil(edge / step)),
  ];
}

/** The picture of what stays still, and what the script needs to put the points over it. */
export function layBoard(
  { marks, box, points, follows }: NonNullable<Sheet['board']>,
  title: string,
  words: Words,
): { picture: string; board: Board } {
  const rect: Box = [[0, 0], BOARD_SIZE];
  const view = fitViewport(widened(box), rect, [MARGIN, MARGIN, MARGIN, MARGIN]);
  const grid = [...gridMarks(view, 0), ...gridNumbers(view, 0, words.decimal)];
  const sheet = toSheet([...grid, ...marks], view);
  return {
    picture: writeSVG([sheet], BOARD_SIZE, defaultPalette(false), title),
    board: {
      box: view.box,
      points,
      follows,
      decimals: Math.max(0, Math.ceil(-Math.log10(view.pixel))),
    },
  };
}
