import { quote } from '../../error.js';
import type { Point } from '../../types.js';
import { lerp } from '../../vector.js';
import { failOn, lineAt } from '../text.js';
import { drawArc } from '../notations/arc.js';
import type { Figure } from '../notations/notation.js';
import { Pen } from '../notations/pen.js';

const COMMAND = /[\s,]*([mzlhvcsqta])/iy;
const NUMBER = /[\s,]*([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?)/iy;
const FLAG = /[\s,]*([01])/y;

/** Reads path data, with y negated. `file` is the text around it, for the line of a fault. */
export function readPathData(data: string, file = data): Figure {
  const pen = new Pen();
  const text = data.trimEnd();
  let index = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = index;
    const word = pattern.exec(text)?.[1];
    if (word) index = pattern.lastIndex;
    return word;
  };
  const refuse = (wanted: string): never => {
    const rest = text.slice(index).trim();
    const start = file.indexOf(text);
    failOn(
      start < 0 ? 0 : lineAt(file, start + index),
      `The path needs ${wanted} at ${rest ? quote(rest) : 'its end'}.`,
    );
  };
  const number = (): number => +(take(NUMBER) ?? refuse('a number'));
  const flag = (): number => +(take(FLAG) ?? refuse('0 or 1'));
  let command = '';
  // The last control point of the piece before, by degree: S and T reflect it.
  let before: Point[] = [];
  while (index < text.length) {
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
  return pen.finish();
}
