import { fail, quote } from '../../error.js';
import type { Point } from '../../types.js';
import { lerp } from '../../vector.js';
import { blank, failOn, lineAt } from '../text.js';
import { drawArc } from './arc.js';
import type { Notation } from './notation.js';
import { Pen } from './pen.js';

const COMMAND = /[\s,]*([mzlhvcsqta])/iy;
const NUMBER = /[\s,]*([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?)/iy;
const FLAG = /[\s,]*([01])/y;

/** Draws the path data from `index` up to `end`, with y negated. */
function drawPath(pen: Pen, text: string, index: number, end: number): void {
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = index;
    const word = pattern.exec(text)?.[1];
    if (word) index = pattern.lastIndex;
    return word;
  };
  const refuse = (wanted: string): never => {
    const rest = text.slice(index, end).trim();
    failOn(lineAt(text, index), `The path needs ${wanted} at ${rest ? quote(rest) : 'its end'}.`);
  };
  const number = (): number => +(take(NUMBER) ?? refuse('a number'));
  const flag = (): number => +(take(FLAG) ?? refuse('0 or 1'));
  let command = '';
  // The last control point of the piece before, by degree: S and T reflect it.
  let before: Point[] = [];
  while (index < end) {
    const first = !command;
    // Further numbers repeat the command; those after a move are lines.
    command =
      take(COMMAND) ??
      (/^z?$/i.test(command) ? refuse('a command') : ({ m: 'l', M: 'L' }[command] ?? command));
    const kind = command.toLowerCase();
    const { at } = pen;
    const [x, y] = kind === command && !first ? at : [0, 0];
    const point = (): Point => [x + number(), y - number()];
    const reflected = (degree: number): Point =>
      before[degree] ? lerp(before[degree], at, 2) : at;
    let controls: Point[] = [];
    if (kind === 'm') pen.move(point());
    else if (kind === 'z') pen.close();
    else if (kind === 'a') drawArc(pen, [number(), number(), number(), flag(), flag()], point());
    else {
      if (kind === 'c') controls = [point(), point()];
      if (kind === 's') controls = [reflected(3), point()];
      if (kind === 'q') controls = [point()];
      if (kind === 't') controls = [reflected(2)];
      pen.draw(
        ...controls,
        kind === 'h' ? [x + number(), at[1]] : kind === 'v' ? [at[0], y - number()] : point(),
      );
    }
    before = [];
    before[controls.length + 1] = controls.at(-1)!;
  }
}

/** SVG path data: bare, as `d="…"`, or in the paths of an SVG file. */
export const readSvg: Notation = (source) => {
  const pen = new Pen();
  if (/^\s*m\s*[-+.\d]/i.test(source)) {
    drawPath(pen, source, 0, source.trimEnd().length);
    return pen.finish();
  }
  if (!/<(svg|path)\b|^\s*d ?= ?["']/.test(source)) return;
  const text = source
    .replace(/<!--[^]*?(-->|$)|<(defs|clipPath|mask)\b[^<>]*(?<!\/)>[^]*?(<\/\2|$)/g, blank)
    .replace(/&#\w+;/g, ' ');
  const paths = [...text.matchAll(/((?<!\S)d ?= ?["'])(\s*m[^"']*)/gi)];
  if (!paths.length) fail('This SVG has no path. Convert its shapes to paths.');
  // Shifting a lone path leaves its shape alone; any other transform would be misread.
  const transform = text.search(
    paths[1] ? /\stransform ?=/ : /\stransform ?= ?(?! ?["']translate\([^()]*\)["'])/,
  );
  if (transform >= 0) failOn(lineAt(text, transform), 'Apply the transform to the path first.');
  for (const { 1: name, 2: data, index } of paths) {
    drawPath(pen, text, index + name.length, index + name.length + data.trimEnd().length);
  }
  return pen.finish();
};
