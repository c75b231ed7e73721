import type { Box } from '../../core/box.js';
import type { Point } from '../../core/types.js';

export const BOARD_CLASS = 'bezier-question';

/** All that a student's page gets to let points be dragged over a picture. It holds no answer. */
export interface Board {
  /** The part of the plane that the picture shows. */
  box: Box;
  /** Where each point starts. The nth fills the nth pair of the question's boxes. */
  points: { name: string; at: Point }[];
  /** What moves with the points. A number is the index of one. */
  follows: { kind: 'curve' | 'line'; through: (Point | number)[] }[];
  /** Of a coordinate that a drag writes. */
  decimals: number;
}
