// The script that each drag question of a Moodle question bank carries a copy of.
import { BOARD_CLASS, type Board } from './board.js';
import { makeDraggable } from './drag.js';

for (const frame of document.querySelectorAll<HTMLElement>(`.${BOARD_CLASS}`)) {
  const boxes = frame.closest('.que')?.querySelectorAll<HTMLInputElement>('input[name$=_answer]');
  const board = JSON.parse(decodeURIComponent(frame.dataset.board!)) as Board;
  // Another question's copy may have been first, and a teacher may have edited the boxes.
  if (!frame.querySelector('button') && boxes?.length === 2 * board.points.length) {
    makeDraggable(frame, board, [...boxes]);
  }
}
