import type { Point } from '../../core/types.js';
import { clamp, lerp, subtract } from '../../core/vector.js';
import type { Palette, PictureMark } from './marks.js';
import { rgbOf } from './rgb.js';
import type { Path, Shape, Sheet } from './shapes.js';
import { roundStep, roundTo, type Viewport } from './viewport.js';

const POINTS_PER_PIXEL = 0.5;
/** TeX's lengths end at 16,383 pt, so far-off points are drawn nearer, still out of sight. */
const FARTHEST_PIXEL = 10_000;
const SYMBOLS: Record<string, string> = {
  '−': '-',
  '′': "'",
  '″': "''",
  '·': '\\cdot',
  '≤': '\\le',
  '×': '\\times',
  '∂': '\\partial',
  '∞': '\\infty',
  '→': '\\to',
  α: '\\alpha',
  κ: '\\kappa',
};

const points = (pixels: number): string => `${+(pixels * POINTS_PER_PIXEL).toFixed(4)}pt`;

const escapeTeX = (text: string): string =>
  text
    .replace(/[\\{}$&#%^_~<>|]/g, (sign) => `\\char${sign.charCodeAt(0)}{}`)
    .replace(/\p{Cc}/gu, ' ')
    .replace(/–/g, '--')
    .replace(/[₀-ₜᵢⱼ]+/g, (digits) => `$_{${digits.normalize('NFKD')}}$`)
    .replace(/[⁰¹²³⁴-ⁿ]+/g, (digits) => `$^{${digits.normalize('NFKD')}}$`)
    // A Greek letter on its own is a symbol.
    .replace(/(?<![Ά-ώ])[ακ](?![Ά-ώ])|[−′″·≤×∂∞→]/g, (sign) => `$${SYMBOLS[sign]}$`);

type Place = (pixel: Point) => string;

function pathOf({ runs, cubic, closed }: Path, place: Place): string {
  const joints = cubic ? [' .. ', ' .. controls ', ' and '] : [' -- '];
  const runOf = (run: Point[]): string =>
    run.map((point, i) => (i ? joints[i % joints.length] : '') + place(point)).join('') +
    (closed ? ' -- cycle' : '');
  return runs.map(runOf).join('\n  ');
}

/** TeX reads only local files, so the picture is drawn once the author has put it there. */
function picture({ box, fits, opacity }: PictureMark, place: Place): string {
  const [width, height] = subtract(box[1], box[0]).map(points);
  const size = `width=${width}, height=${height}${fits ? ', keepaspectratio' : ''}`;
  return (
    '% To show the picture, save it beside this file as picture.png.\n' +
    `\\IfFileExists{picture.png}{\\node[opacity=${opacity}] at ${place(lerp(...box, 0.5))} {\\includegraphics[${size}]{picture.png}};}{}`
  );
}

function command(shape: Shape, palette: Palette, place: Place): string {
  if (shape.kind === 'picture') return picture(shape, place);
  const { dash, opacity = 1 } = shape;
  const [red, green, blue] = rgbOf(palette(shape.color ?? 'ink'));
  let options = `color={rgb,255:red,${red};green,${green};blue,${blue}}`;
  if (opacity < 1) options += `, opacity=${opacity}`;
  if (shape.kind === 'text') {
    const anchor = { start: 'west', middle: 'center', end: 'east' }[shape.align ?? 'middle'];
    const font = shape.math ? '\\small\\itshape' : '\\tiny';
    return `\\node[${options}, anchor=${anchor}, font=${font}] at ${place(shape.at)} {${escapeTeX(shape.text)}};`;
  }
  if (shape.kind === 'disc')
    return `\\fill[${options}] ${place(shape.at)} circle[radius=${points(shape.radius)}];`;
  if (shape.width) options += `, line width=${points(shape.width)}`;
  if (dash) options += `, dash pattern=on ${points(dash[0])} off ${points(dash[1])}`;
  return `\\${shape.width ? 'draw' : 'fill'}[${options}] ${pathOf(shape, place)};`;
}

/** Letters past Latin stop pdfLaTeX, whose own message does not say what to do. */
function needsOf(tikz: string): string {
  if (/[^\n -ſͰ-Ͽ…’]/.test(tikz))
    return '% The labels need LuaLaTeX or XeLaTeX, with \\usepackage{fontspec} and a font that has their letters.\n';
  return /[Ͱ-Ͽ]/.test(tikz)
    ? '% The Greek labels need \\usepackage{textalpha} with pdfLaTeX, or fontspec and a Greek font with LuaLaTeX or XeLaTeX.\n'
    : '';
}

/** Written in the scene's own coordinates where TeX's fixed-point numbers can hold them. */
export function writeTikZ(sheets: Sheet[], view: Viewport, palette: Palette): string {
  const fits = view.pixelSize.every(
    (pixel, axis) =>
      pixel > 1e-4 &&
      view.box.every((corner) => Math.abs(corner[axis]) < 4000 * Math.min(pixel, 1)),
  );
  const pixelSize = fits ? view.pixelSize : [1, 1];
  const steps = pixelSize.map((pixel) => Math.min(0.001, roundStep(pixel / 50)));
  const place = (at: Point): string => {
    const [x, y] = at.map((value) => clamp(value, -FARTHEST_PIXEL, FARTHEST_PIXEL));
    const point = fits ? view.fromPixel([x, y]) : [x, -y];
    return `(${point.map((value, axis) => roundTo(value, steps[axis]))})`;
  };
  const [xUnit, yUnit] = pixelSize.map((pixel) => points(1 / pixel));
  const tikz = [
    `\\begin{tikzpicture}[x=${xUnit}, y=${yUnit}, line cap=round, line join=round, inner sep=0]`,
    ...sheets.flatMap(({ rect, shapes }) => [
      `\\begin{scope}\\clip ${rect.map(place).join(' rectangle ')};`,
      ...shapes.map((shape) => command(shape, palette, place)),
      '\\end{scope}',
    ]),
    '\\end{tikzpicture}\n',
  ].join('\n');
  return needsOf(tikz) + tikz;
}
