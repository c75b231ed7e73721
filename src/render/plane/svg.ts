import type { Point } from '../../core/types.js';
import { fontOf } from './labels.js';
import type { Palette } from './marks.js';
import type { Shape, Sheet } from './shapes.js';

/** Makes text safe in HTML and XML, as content or as an attribute's value. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');

const rounded = (point: Point): Point => point.map((value) => +value.toFixed(2));

function element(shape: Shape, palette: Palette): string {
  const { runs, width, text, dash, opacity = 1, align = 'middle' } = shape;
  const color = palette(shape.color ?? 'ink');
  const [x, y] = rounded(shape.at ?? []);
  const paint =
    (width && !text ? `fill="none" stroke="${color}" stroke-width="${width}"` : `fill="${color}"`) +
    (dash ? ` stroke-dasharray="${dash}"` : '') +
    (opacity < 1 ? ` opacity="${opacity}"` : '');
  if (text) {
    return (
      `<text x="${x}" y="${y}" ${paint} style="font:${fontOf(shape)}" text-anchor="${align}" ` +
      `dominant-baseline="middle" stroke="${palette('paper')}" stroke-width="3" ` +
      `paint-order="stroke">${escapeMarkup(text)}</text>`
    );
  }
  if (!runs) return `<circle cx="${x}" cy="${y}" r="${shape.radius}" ${paint}/>`;
  const data = runs.map((run) => {
    const [start, ...rest] = run.map(rounded);
    return `M${start}${shape.cubic ? 'C' : 'L'}${rest.join(' ')}${shape.closed ? 'Z' : ''}`;
  });
  return `<path d="${data.join('')}" ${paint}/>`;
}

export function writeSVG(sheets: Sheet[], size: Point, palette: Palette, title: string): string {
  const frame = (x: number, y: number, width: number, height: number): string =>
    `width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${frame(0, 0, size[0], size[1])} stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<rect width="100%" height="100%" fill="${palette('paper')}"/>`,
    // A nested svg clips without an id, which could clash when several are pasted in one page.
    ...sheets.flatMap(({ rect: [[left, top], [right, bottom]], shapes }) => [
      `<svg x="${left}" y="${top}" ${frame(left, top, right - left, bottom - top)}>`,
      ...shapes.map((shape) => element(shape, palette)),
      '</svg>',
    ]),
    '</svg>\n',
  ].join('\n');
}
