import { fail } from '../../error.js';
import { readDrawing } from '../svg/drawing.js';
import { readPathData } from '../svg/path-data.js';
import type { Notation } from './notation.js';

/** SVG: bare path data, `d="…"`, some shapes, or a whole file. */
export const readSvg: Notation = (text) => {
  // A table may have a title such as M6, which is one number short of a move.
  const isTitle = /^m ?\d+( [^-+.\d,\n].*| ?)\n[-+.\d\s,]{9}/i.test(text);
  if (/^\s*m\s*[-+.\d]/i.test(text) && !isTitle) return readPathData(text);
  if (/^\s*d ?= ?["']/.test(text)) return readDrawing(`<path ${text.replace(/\/?>\s*$/, '')}/>`);
  if (/<(svg|path|rect|circle|ellipse|line|polyline|polygon)[\s:>]/.test(text))
    return readDrawing(text);
  if (/^\s*<\?xml/.test(text)) fail('This is XML, but not SVG. Save it as SVG or CSV.');
};
