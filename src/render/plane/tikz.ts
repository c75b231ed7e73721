import type { Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import type { Palette } from './marks.js';
import { rgbOf } from './rgb.js';
import type { Shape, Sheet } from './shapes.js';
import { roundStep, roundTo, type Viewport } from './viewport.js';

const POINTS_PER_PIXEL = 0.5;
/** TeX's lengths end at 16,383 pt, so far-off points are drawn nearer, still out of sight. */
const FARTHEST_PIXEL = 10_000;
const SYMBOLS: Record<string, string> = { '−': '-', '′': "'", '·': '\\cdot', '≤': '\\le' };

const points = (pixels: number): string => `${+(pixels * POINTS_PER_PIXEL).toFixed(4)}pt`;

const escapeTeX = (text: string): string =>
  text
    .replace(/[\\{}$&#%^_~]/g, (sign) => `\\char${sign.charCodeAt(0)}{}`)
    .replace(/–/g, '--')
    .replace(/[₀-₉]+/g, (digits) => `$_{${digits.normalize('NFKD')}}$`)
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `$^{${digits.normalize('NFKD')}}$`)
    .replace(/[−′·≤]/g, (sign) => `$${SYMBOLS[sign]}$`);

function command(shape: Shape, palette: Palette, place: (pixel: Point) => string): string {
  const { at, runs, width, text, dash, cubic, align, opacity = 1 } = shape;
  const [red, green, blue] = rgbOf(palette(shape.color ?? 'ink'));
  let options = `color={rgb,255:red,${red};green,${green};blue,${blue}}`;
  if (opacity < 1) options += `, opacity=${opacity}`;
  if (text) {
    const anchor = align === 'start' ? 'west' : align === 'end' ? 'east' : 'center';
    const font = shape.math ? '\\small\\itshape' : '\\tiny';
    return `\\node[${options}, anchor=${anchor}, font=${font}] at ${place(at!)} {${escapeTeX(text)}};`;
  }
  if (width) options += `, line width=${points(width)}`;
  if (dash) options += `, dash pattern=on ${points(dash[0])} off ${points(dash[1])}`;
  const joints = cubic ? [' .. ', ' .. controls ', ' and '] : [' -- '];
  const path = runs?.map(
    (run) =>
      run.map((point, i) => (i ? joints[i % joints.length] : '') + place(point)).join('') +
      (shape.closed ? ' -- cycle' : ''),
  ) ?? [`${place(at!)} circle[radius=${points(shape.radius!)}]`];
  return `\\${width ? 'draw' : 'fill'}[${options}] ${path.join('\n  ')};`;
}

/** Written in the scene's own coordinates where TeX's fixed-point numbers can hold them. */
export function writeTikZ(sheets: Sheet[], view: Viewport, palette: Palette): string {
  const fits =
    view.pixel > 1e-4 &&
    view.box.flat().every((value) => Math.abs(value) < 4000 * Math.min(view.pixel, 1));
  const pixel = fits ? view.pixel : 1;
  const place = (at: Point): string => {
    const [x, y] = at.map((value) => clamp(value, -FARTHEST_PIXEL, FARTHEST_PIXEL));
    const point = fits ? view.fromPixel([x, y]) : [x, -y];
    return `(${point.map((value) => roundTo(value, Math.min(0.001, roundStep(pixel / 50))))})`;
  };
  const unit = points(1 / pixel);
  return [
    `\\begin{tikzpicture}[x=${unit}, y=${unit}, line cap=round, line join=round, inner sep=0]`,
    ...sheets.flatMap(({ rect, shapes }) => [
      `\\begin{scope}\\clip ${rect.map(place).join(' rectangle ')};`,
      ...shapes.map((shape) => command(shape, palette, place)),
      '\\end{scope}',
    ]),
    '\\end{tikzpicture}\n',
  ].join('\n');
}
