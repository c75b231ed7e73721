import type { Style } from './styles.js';
import { quantitiesIn } from './transforms.js';

/** The length under a name, in a viewport of this size. Its name tells which way it runs. */
export function lengthOf(
  style: Style,
  name: string,
  [width, height]: number[],
): number | undefined {
  const whole =
    name === 'r' ? Math.hypot(width, height) / Math.SQRT2 : /x|w/.test(name) ? width : height;
  return quantitiesIn(style[name], [whole])[0];
}

/** A basic shape as path data that starts and turns as the browser's does; '' if it has no size. */
export function pathDataOf(tag: string, style: Style, size: number[]): string | undefined {
  const length = (name: string): number | undefined => lengthOf(style, name, size);
  const lengths = (names: string): number[] => names.split(' ').map((name) => length(name) ?? 0);
  const radii = (): number[] =>
    tag === 'circle'
      ? lengths('r r')
      : [length('rx') ?? length('ry') ?? 0, length('ry') ?? length('rx') ?? 0];
  switch (tag) {
    case 'path':
      return style.d?.replace(/^none$/, '') ?? '';
    case 'line':
      return `M${lengths('x1 y1 x2 y2')}`;
    case 'polyline':
    case 'polygon':
      return style.points?.trim() ? `M${style.points}${tag === 'polygon' ? 'Z' : ''}` : '';
    case 'circle':
    case 'ellipse': {
      const [[x, y], [rx, ry]] = [lengths('cx cy'), radii()];
      const ends = [
        [x, y + ry],
        [x - rx, y],
        [x, y - ry],
        [x + rx, y],
      ];
      return rx > 0 && ry > 0
        ? `M${ends[3]}${ends.map((end) => `A${rx} ${ry} 0 0 1 ${end}`).join('')}Z`
        : '';
    }
    case 'rect': {
      const [x, y, width, height] = lengths('x y width height');
      const given = radii();
      const [rx, ry] = [width, height].map((side, i) =>
        Math.min(...given) > 0 ? Math.min(given[i], side / 2) : 0,
      );
      const [right, bottom] = [x + width, y + height];
      const [across, down] = [width > 2 * rx, height > 2 * ry];
      const corner = (...end: number[]): string => (rx ? `A${rx} ${ry} 0 0 1 ${end}` : '');
      const sides = [
        across ? `H${right - rx}` : '',
        corner(right, y + ry),
        down ? `V${bottom - ry}` : '',
        corner(right - rx, bottom),
        across ? `H${x + rx}` : '',
        corner(x, bottom - ry),
        down ? `V${y + ry}` : '',
        corner(x + rx, y),
      ];
      return width > 0 && height > 0 ? `M${x + rx} ${y}${sides.join('')}Z` : '';
    }
  }
}
