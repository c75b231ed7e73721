import { quote } from '../../error.js';
import type { Point } from '../../types.js';
import { add } from '../../vector.js';
import { readNumber } from '../number.js';
import { blank, dropComments, failOn } from '../text.js';
import type { Notation } from './notation.js';
import { Pen } from './pen.js';

/** `x,y` or `angle:radius`, in centimetres. */
function readCoordinate(text: string, line: number): Point {
  const parts = text.replace(/[\s{}]|cm/g, '').split(/[,:]/);
  const [a, b, ...rest] = parts.map((part) => readNumber(part, line));
  const angle = (a * Math.PI) / 180;
  return text.includes(':') ? [b * Math.cos(angle), b * Math.sin(angle)] : [a, b, ...rest];
}

/** TikZ paths. Where a picture has curves, its other paths are taken for decoration. */
export const readTikz: Notation = (source) => {
  const text = dropComments(source);
  const mark = [/\.\.\s*controls/, /\)\s*--\s*[+(]/].find((pattern) => pattern.test(text));
  if (!mark) return;
  const words = text
    .replace(/[^;]+/g, (statement) => (mark.test(statement) ? statement : blank(statement)))
    .replace(/\[[^[\]]*\]/g, blank)
    .replace(
      /^[^]*?\\begin ?{tikzpicture}|(node|\\\w+) ?({[^{}]*({[^{}]*}[^{}]*)*})+|\\\w+/g,
      blank,
    )
    .matchAll(/(\+?\+?) ?\(([^()]*)\)|--|\w+|[^ \t.]/g);
  const pen = new Pen();
  let line = 1;
  // The words since the last point of the path, with P for each control point.
  let phrase = '';
  let controls: ((base: Point) => Point)[] = [];
  let base = pen.at;
  for (const [word, relative, coordinate] of words) {
    if (coordinate || word === 'cycle') {
      const written = coordinate ? readCoordinate(coordinate, line) : pen.start;
      const place = (origin: Point): Point => (relative ? add(origin, written) : written);
      if (/^controls(Pand)?$/.test(phrase)) {
        controls.push(place);
        phrase += 'P';
        continue;
      }
      const to = place(base);
      // A relative second control point is measured from the end of the curve.
      if (/P$/.test(phrase))
        pen.draw(controls[0](base), controls[1]?.(to) ?? controls[0](base), to);
      else if (!phrase) pen.move(to);
      else if (coordinate) pen.draw(to);
      if (!coordinate) pen.close();
      if (relative !== '+') base = to;
      [phrase, controls] = ['', []];
    } else if (/^(--|controls(Pand)?|;)$/.test(phrase + word)) {
      if (word !== ';') phrase += word;
    } else if (word !== '\n') failOn(line, `${quote(word)} is not read here in a TikZ path.`);
    line += blank(word).length;
  }
  if (phrase) failOn(line, 'The path needs a point at its end.');
  return pen.finish();
};
