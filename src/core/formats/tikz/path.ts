import { fail, quote } from '../../error.js';
import type { Point } from '../../types.js';
import { add, addScaled, distance, subtract } from '../../vector.js';
import { direction, transform, type Matrix } from '../affine.js';
import type { Figure } from '../notations/notation.js';
import { Pen } from '../notations/pen.js';
import { withNotices } from '../notices.js';
import { placeVector, readCoordinate, readLength, type Frame } from './coordinates.js';
import { readPlain, withOptions, type Option } from './options.js';

/** How far the control points of `to` lie from its ends, as a share of the distance between those. */
const REACH = 0.3915;

/** A vector of the page in the coordinates of a frame. */
function unplace([a, b, c, d]: Matrix, vector: Point): Point {
  return transform([d, -b, -c, a, 0, 0], vector).map((value) => value / (a * d - b * c));
}

/** Draws the operations of one path, and names the points that it names. */
export class PathReader {
  /** How many of its words have been read. */
  position = 0;
  #words: string[];
  #frame: Frame;
  #expand: (brackets: string) => Option[];
  #pen = new Pen();
  /** What a relative coordinate is measured from. */
  #base: Point;
  /** Those of the whole path, which a `to` or an `arc` also takes. */
  #options: Record<string, string> = {};

  constructor(words: string[], frame: Frame, expand: (brackets: string) => Option[]) {
    this.#words = words;
    this.#frame = frame;
    this.#expand = expand;
    this.#base = frame.matrix.slice(4);
    this.#pen.move(this.#base);
  }

  read(): Figure {
    const pen = this.#pen;
    while (this.position < this.#words.length) {
      const options = this.#takeOptions();
      this.#frame = withOptions(this.#frame, options);
      Object.assign(this.#options, Object.fromEntries(options));
      if (options.length || this.#takeNode(pen.at)) continue;
      const operation = this.#take(/^(--|-\||\|-|\.\.|[a-z]+)$/);
      if (operation) this.#draw(operation);
      else pen.move(this.#target());
    }
    return withNotices(
      pen.finish(),
      'rounded corners' in this.#options && 'Corners were not rounded.',
    );
  }

  #take(pattern: RegExp): string | undefined {
    return pattern.test(this.#words[this.position] ?? '')
      ? this.#words[this.position++]
      : undefined;
  }

  #need(pattern: RegExp, what: string): string {
    const word = this.#words[this.position];
    return (
      this.#take(pattern) ?? fail(`The path needs ${what} at ${word ? quote(word) : 'its end'}.`)
    );
  }

  #takeOptions(): Option[] {
    const brackets = this.#take(/^\[/);
    return brackets ? this.#expand(brackets) : [];
  }

  #brackets(): string {
    return this.#need(/^\(/, 'a point').slice(1, -1);
  }

  /** A node draws no path, but may name a point: the one given after `at`, or else `here`. */
  #takeNode(here?: Point): boolean {
    const kind = this.#take(/^(node|coordinate)$/);
    if (!kind) return false;
    let name: string | undefined;
    let isMoved = false;
    for (let word; (word = this.#take(name === undefined ? /^(at$|[[(])/ : /^(at$|\[)/));) {
      if (word[0] === '(') name = word.slice(1, -1).trim();
      else if (word[0] === '[')
        isMoved ||= /\b(above|below|left|right|anchor|pos|midway|near|[xy]?shift)\b/.test(
          word.replace(/label ?=({[^{}]*}|[^,]*)/g, ''),
        );
      else here = this.#attempt(this.#brackets());
    }
    if (kind === 'node') this.#take(/^{[^]*}$/);
    if (name && here && !isMoved) this.#frame.named.set(name, here);
    else if (name) this.#frame.named.delete(name);
    return true;
  }

  /** A label at a place that cannot be worked out is no loss, unless a path goes there. */
  #attempt(coordinate: string): Point | undefined {
    try {
      return readCoordinate(coordinate, this.#frame);
    } catch {
      return undefined;
    }
  }

  /** The next point, which may be measured from another that is not known yet. */
  #point(): { from: (base: Point) => Point; movesBase: boolean } {
    while (this.#takeNode());
    const sign = this.#take(/^\+/);
    const text = this.#brackets();
    const from = (base: Point): Point => readCoordinate(text, this.#frame, sign ? base : undefined);
    return { from, movesBase: sign !== '+' };
  }

  #target(): Point {
    while (this.#takeNode());
    if (this.#words[this.position] === 'cycle') return (this.#base = this.#pen.start);
    const { from, movesBase } = this.#point();
    const point = from(this.#base);
    if (movesBase) this.#base = point;
    return point;
  }

  #draw(operation: string): void {
    const [pen, base, frame] = [this.#pen, this.#base, this.#frame];
    const { at } = pen;
    const options = Object.setPrototypeOf(Object.fromEntries(this.#takeOptions()), this.#options);
    if (operation === 'cycle') {
      pen.close();
      this.#base = pen.at;
    } else if (operation === '--') {
      const to = this.#target();
      if (to !== pen.start) pen.draw(to);
    } else if (operation === '..') {
      this.#need(/^controls$/, '"controls"');
      const first = this.#point().from(base);
      const second = this.#take(/^and$/) && this.#point().from;
      this.#need(/^\.\.$/, '".."');
      const to = this.#target();
      // A relative second control point is measured from the end of the curve.
      pen.draw(first, second ? second(to) : first, to);
    } else if (/^(-\||\|-|rectangle)$/.test(operation)) {
      const to = this.#target();
      const [x, y] = unplace(frame.matrix, subtract(to, at));
      const [across, up] = [
        [x, 0],
        [0, y],
      ].map((step) => add(at, placeVector(step, frame)));
      if (operation === 'rectangle') pen.move(at);
      for (const corner of [operation === '-|' ? across : up, to]) pen.draw(corner);
      if (operation !== 'rectangle') return;
      pen.draw(across);
      pen.close();
      pen.move(to);
    } else if (operation === 'to') this.#drawTo(options);
    else if (/^(arc|circle|ellipse)$/.test(operation))
      this.#drawRound(operation === 'arc', options);
    else fail(`${quote(operation)} is not read in a TikZ path.`);
  }

  #drawTo(options: Record<string, string | undefined>): void {
    const [pen, frame, to] = [this.#pen, this.#frame, this.#target()];
    const number = (key: string, usual: number): number =>
      options[key] ? readPlain(options[key]) : usual;
    const side = ['bend left', 'bend right'].find((key) => key in options);
    if (!side && !options.out && !options.in) return pen.draw(to);
    const chord = unplace(frame.matrix, subtract(to, pen.at));
    const heading =
      side || 'relative' in options ? (Math.atan2(chord[1], chord[0]) * 180) / Math.PI : 0;
    const bend = side
      ? number(side, number('bend angle', 30)) * (side === 'bend left' ? 1 : -1)
      : 45;
    const [first, second] = [
      { key: 'out', end: pen.at, usual: bend },
      { key: 'in', end: to, usual: 180 - bend },
    ].map(({ key, end, usual }) => {
      const reach =
        REACH * distance(chord, [0, 0]) * number(`${key} looseness`, number('looseness', 1));
      return addScaled(end, placeVector(direction(heading + number(key, usual)), frame), reach);
    });
    pen.draw(first, second, to);
  }

  /** An arc from the pen or a circle around it, as cubics of at most a quarter turn. */
  #drawRound(isArc: boolean, options: Record<string, string | undefined>): void {
    const [pen, frame] = [this.#pen, this.#frame];
    const listed =
      (!options.radius && !options['x radius']) || this.#words[this.position - 1][0] !== '['
        ? this.#take(/^\(/)?.slice(1, -1).split(':')
        : undefined;
    const radii = listed?.pop()?.split('and') ?? [];
    const [from, end] = isArc
      ? (listed ?? [options['start angle'], options['end angle']]).map((angle) =>
          readPlain(angle ?? ''),
        )
      : [0, 360];
    const radius = [...'xy'].map((name, axis) =>
      readLength(
        radii[axis] ?? radii[0] ?? options[`${name} radius`] ?? options.radius ?? '',
        frame.cm,
        frame.unit[axis],
      ),
    );
    if (!(Math.abs(end - from) <= 720)) fail('An arc needs two angles, at most two turns apart.');
    const spoke = (degrees: number): Point =>
      placeVector(
        direction(degrees).map((share, axis) => share * radius[axis]),
        frame,
      );
    const centre = isArc ? subtract(pen.at, spoke(from)) : pen.at;
    if (!isArc) pen.move(add(centre, spoke(0)));
    const count = Math.ceil(Math.abs(end - from) / 90);
    const step = (end - from) / count;
    const handle = (4 / 3) * Math.tan((step * Math.PI) / 720);
    for (let i = 0; i < count; i++) {
      const angle = from + i * step;
      const to = add(centre, spoke(angle + step));
      pen.draw(
        addScaled(pen.at, spoke(angle + 90), handle),
        addScaled(to, spoke(angle + step + 90), -handle),
        to,
      );
    }
    if (isArc) this.#base = pen.at;
    else {
      pen.close();
      pen.move(centre);
    }
  }
}
