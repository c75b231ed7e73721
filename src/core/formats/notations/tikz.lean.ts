import { needsWholeKit } from '../../error.js';
import type { Point } from '../../types.js';
import { add, scale } from '../../vector.js';
import { direction } from '../affine.js';
import { withNotices } from '../notices.js';
import { toNumber } from '../number.js';
import { dropComments } from '../text.js';
import type { Notation } from './notation.js';
import { Pen } from './pen.js';

/** `x,y` or `angle:radius`, in centimetres. */
function readCoordinate(text: string): Point {
  const parts = text
    .replace(/[\s{}]|cm/g, '')
    .split(/[,:]/)
    .map(toNumber);
  if (parts.length < 2 || parts.some(isNaN)) needsWholeKit();
  return text.includes(':') ? scale(direction(parts[0]), parts[1]) : parts;
}

/** TikZ paths of `--` and `controls` between plain coordinates, with no transform. */
export const readTikz: Notation = (source) => {
  const text = dropComments(source).replace(
    /^[^]*?\\begin ?{tikzpicture}(\[scale=[\d.]+)?/,
    (_, scaled) => (scaled ? '[' : ''),
  );
  const mark = [/\.\.\s*controls/, /\)\s*--\s*[+(]/].find((pattern) => pattern.test(text));
  if (!mark) return /\\draw|{tikzpicture}/.test(source) ? needsWholeKit() : undefined;
  if (
    /\b(\w*(shift|scale|slant)|rotate|cm|[xy])( around)? ?=|\\(foreach|clip|pgft)|rounded/.test(
      text,
    )
  )
    needsWholeKit();
  if (!text.includes('controls') && /\b(to|arc)\b|-\||\|-/.test(text)) needsWholeKit();
  const statements = text.split(';');
  const paths = statements.filter((statement) => mark.test(statement));
  const words = paths
    .join(';')
    .replace(/\[[^[\]]*\]/g, '')
    .replace(/(node|\\\w+) ?({[^{}]*({[^{}]*}[^{}]*)*})+|\\\w+/g, '')
    .matchAll(/(\+?\+?) ?\(([^()]*)\)|--|\w+|[^\s.]/g);
  const pen = new Pen();
  // The words since the last point of the path, with P for each control point.
  let phrase = '';
  let controls: ((base: Point) => Point)[] = [];
  let base = pen.at;
  for (const [word, relative, coordinate] of words) {
    if (coordinate || word === 'cycle') {
      const written = coordinate ? readCoordinate(coordinate) : pen.start;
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
    } else if (!/^(--|controls(Pand)?|;)$/.test(phrase + word)) needsWholeKit();
    else if (word !== ';') phrase += word;
  }
  if (phrase) needsWholeKit();
  const hasOthers = statements.some(
    (statement) => /\\(draw|fill)/.test(statement) && !mark.test(statement),
  );
  return withNotices(pen.finish(), hasOthers && 'Some paths were left out as decoration.');
};
