import type { Curve, Point } from '../../types.js';
import { distance, length } from '../../vector.js';
import { checkPointCount, type Figure } from './notation.js';

const isSame = (a: Point, b?: Point): boolean => a.every((value, axis) => value === b?.[axis]);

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
    this.#record([this.at, ...controls]);
    this.at = controls.at(-1)!;
  }

  /** Adds a whole piece, after a gap if it starts elsewhere. */
  add(piece: Curve): void {
    this.#record(piece);
    this.#closed = false;
  }

  /** Adds what another pen drew, with each point moved by `place`. */
  trace({ pieces = [], closed = true }: Figure, place = (point: Point): Point => point): void {
    for (const piece of pieces) this.#record(piece.map(place));
    this.#closed &&= closed;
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

  #record(piece: Curve): void {
    const points = this.#points;
    for (const point of piece.slice(+isSame(piece[0], points.at(-1)))) points.push(point);
    checkPointCount(points.length);
    this.#pieces.push(piece.map((point) => [...point]));
  }
}
