import { needsWholeKit } from '../../error.js';
import type { Figure } from '../notations/notation.js';
import { Pen } from '../notations/pen.js';
import { withNotices } from '../notices.js';
import { readPathData } from './path-data.js';

/** What adds, hides or moves a shape. */
const MORE =
  /<(use|rect|circle|ellipse|line\b|poly|marker|symbol|pattern|switch|svg:)|display\W+none|visibility\W+[hc]|opacity\W+0(?!\.0*[1-9])|(clip-path|mask|marker[-\w]*)\W+url|transform/;

/** A drawing of paths that all show, of which a lone one may be shifted. */
export function readDrawing(file: string): Figure {
  const text = file.replace(
    /<!--[^]*?(-->|$)|<(defs|clipPath|mask)\b[^<>]*(?<!\/)>[^]*?(<\/\2|$)/g,
    (part) => (part.includes('<style') ? part.replaceAll(' d=', '') : ''),
  );
  const paths = [...text.matchAll(/\sd ?= ?["'](\s*m[^"']*)/gi)];
  const lone =
    paths.length > 1 ? null : /\stransform="translate\(([-\d.]+)[ ,]+([-\d.]+)\)"/.exec(text);
  const isAround =
    lone && !/<\/g|<g[^<]*\/>|<text/.test(text.slice(0, Math.max(lone.index, paths[0]?.index)));
  const [whole = '', x = 0, y = 0] = isAround ? lone : [];
  const mayBeBlank =
    paths[1] && /stroke\W+none|<path(?![^<]*stroke)[^<]*none|{[^{}]*none/.test(text);
  if (!paths[0] || mayBeBlank || MORE.test(text.replace(whole, '')) || text.split('<svg')[2])
    needsWholeKit();
  const pen = new Pen();
  for (const [, data] of paths) {
    const figure = readPathData(data.replace(/&#\w+;/g, ' '), file);
    if (!figure.pieces) needsWholeKit();
    pen.trace(figure, (point) => [point[0] + +x, point[1] - +y]);
  }
  return withNotices(pen.finish(), /<(text|image)/.test(text) && 'Text or pictures were left out.');
}
