import type { Point } from '../../core/types.js';
import { addScaled } from '../../core/vector.js';
import { stepped } from '../steps.js';

/** A closed polyline that passes for a circle at any size that fits a stage. */
export const circleAround = (centre: Point, radius: number): Point[] =>
  stepped(180, (turn) =>
    addScaled(centre, [Math.cos(2 * Math.PI * turn), Math.sin(2 * Math.PI * turn)], radius),
  );
