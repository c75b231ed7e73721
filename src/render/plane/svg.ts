import type { Point } from '../../core/types.js';
import { subtract } from '../../core/vector.js';
import { fontOf } from './labels.js';
import type { Palette, PictureMark } from './marks.js';
import type { Shape, Sheet } from './shapes.js';

/** Makes text safe in HTML and XML, as content or as an attribute's value. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');

const rounded = (point: Point): Point => point.map((value) => +value.toFixed(2));

function picture({ address, box, fits, opacity }: PictureMark): string {
  const [[x, y], [width, height]] = [box[0], subtract(box[1], box[0])].map(rounded);
  return (
    `<image href="${escapeMarkup(address)}" x="${x}" y="${y}" width="${width}" height="${height}" ` +
    `opacity="${opacity}"${fits ? '' : ' preserveAspectRatio="none"'}/>`
  );
}

function element(shape: Shape, palette: Palette): string {
  if (shape.kind === 'picture') return picture(shape);
  const { dash, opacity = 1 } = shape;
  const color = palette(shape.color ?? 'ink');
  const width = shape.kind === 'path' && shape.width;
  const paint =
    (width ? `fill="none" stroke="${color}" stroke-width="${width}"` : `fill="${color}"`) +
    (dash ? ` stroke-dasharray="${dash}"` : '') +
    (opacity < 1 ? ` opacity="${opacity}"` : '');
  if (shape.kind === 'path') {
    const data = shape.runs.map((run) => {
      const [start, ...rest] = run.map(rounded);
      return `M${start}${shape.cubic ? 'C' : 'L'}${rest.join(' ')}${shape.closed ? 'Z' : ''}`;
    });
    return `<path d="${data.join('')}" ${paint}/>`;
  }
  const [x, y] = rounded(shape.at);
  if (shape.kind === 'disc') return `<circle cx="${x}" cy="${y}" r="${shape.radius}" ${paint}/>`;
  return (
    `<text x="${x}" y="${y}" ${paint} style="font:${fontOf(shape)}" text-anchor="${shape.align ?? 'middle'}" ` +
    `dominant-baseline="middle" stroke="${palette('paper')}" stroke-width="3" ` +
    `paint-order="stroke">${escapeMarkup(shape.text)}</text>`
  );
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
