import type { Curve, Point } from '../../types.js';
import { distance, length } from '../../vector.js';
import { checkPointCount, type Figure } from './notation.js';

/** Collects the pieces of a path. */
export class Pen {
  at: Point = [0, 0];
  start = this.at;
  #points: Point[] = [];
  #pieces: Curve[] = [];
  #closed = true;

  move(to: Point): void {
    this.#closed &&= this.at === this.start;
    this.at = this.start = to;
  }

  /** Adds a piece, given by its control points after the first. */
  draw(...controls: Point[]): void {
    const points = this.#points;
    if (`${points.at(-1)}` !== `${this.at}`) points.push(this.at);
    checkPointCount(points.push(...controls));
    this.#pieces.push([this.at, ...controls].map((point) => [...point]));
    this.at = controls.at(-1)!;
  }

  close(): void {
    const { at, start } = this;
    const last = this.#pieces.at(-1);
    if (!last || at === start) return;
    // Relative steps add up to the start only within rounding, which is no gap to be bridged.
    if (distance(at, start) > 1e-9 * (length(at) + length(last[0]))) this.draw(start);
    else Object.assign(last.at(-1)!, Object.assign(at, start));
    this.at = start;
  }

  finish(): Figure {
    const pieces = this.#pieces;
    return pieces.length
      ? { points: this.#points, pieces, closed: this.#closed && this.at === this.start }
      : { points: [this.at] };
  }
}
