// Random SVG drawings, in the ways that editors and icon sets write them.
import { fc } from '../support/property.js';

const between = (min: number, max: number) =>
  fc.integer({ min: min * 10, max: max * 10 }).map((tenths) => tenths / 10);

/** A template whose values are arbitraries. */
const text = (parts: TemplateStringsArray, ...values: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...values).map((chosen) => String.raw({ raw: parts }, ...chosen));

const at = between(-20, 20);
const size = between(4, 30);
const angle = between(-180, 180);
const slant = between(-30, 30);
const factor = fc.oneof(between(0.6, 1.4), between(-1.4, -0.6));
const flag = fc.constantFrom(0, 1);
const unit = fc.constantFrom('', '', 'px', 'pt');
const word = (...words: string[]) => fc.constantFrom(...words);
const list = (item: fc.Arbitrary<string>, maxLength: number, separator = '') =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));

const command = fc.oneof(
  text`${word('L', 'l', 'T', 't')}${at},${at}`,
  text`${word('H', 'h', 'V', 'v')}${at}`,
  text`${word('C', 'c')}${at} ${at} ${at} ${at} ${at} ${at}`,
  text`${word('S', 's', 'Q', 'q')}${at} ${at} ${at} ${at}`,
  text`a${size} ${size} ${angle} ${flag}${flag} ${size} ${at}`,
);

const shape = fc.oneof(
  text`path d="${list(text`${word('M', 'm')}${at} ${at}l${size} 1${list(command, 3)}${word('', 'z')}`, 2)}"`,
  text`rect x="${at}" y="${at}%" width="${size}${unit}" height="${size}"`,
  text`rect width="${size}" height="${size}" ${word('rx', 'ry')}="${size}"`,
  text`rect x="${at}" width="${size}" height="${size}" rx="${between(1, 9)}" ry="${size}"`,
  text`circle cx="${at}" cy="${at}" r="${between(2, 9)}${word('', 'mm', '%')}"`,
  text`ellipse cx="${at}%" rx="${size}" ry="${size}"`,
  text`line x1="${at}" y1="${at}" x2="${between(25, 40)}"`,
  text`${word('polyline', 'polygon')} points="25,0 ${list(text`${at},${at}`, 4, ' ')}"`,
);

const svgFunction = fc.oneof(
  text`translate(${at}${fc.oneof(word(''), text`, ${at}`)})`,
  text`scale(${factor}${fc.oneof(word(''), text` ${factor}`)})`,
  text`rotate(${angle}${fc.oneof(word(''), text` ${at} ${at}`)})`,
  text`skew${word('X', 'Y')}(${slant})`,
  text`matrix(${factor},.2,-.3,${factor},${at},${at})`,
);

const cssFunction = fc.oneof(
  text`translate(${at}px, ${at}%)`,
  text`translate${word('X', 'Y')}(${at}${word('px', '%')})`,
  text`scale${word('', 'X', 'Y')}(${factor})`,
  text`rotate(${between(-3, 3)}${word('deg', 'rad', 'turn')})`,
);

const origin = word('0 0', 'center', '10px 20%', 'top', 'right 5px', 'bottom left');

const transform = fc.oneof(
  word(''),
  text` transform="${list(svgFunction, 2, ' ')}"`,
  text` transform="scale(9)" style="transform: ${list(cssFunction, 2, ' ')}; transform-origin: ${origin}"`,
);

const viewport = text`viewBox="${at} ${at} ${between(60, 90)} ${between(60, 90)}" preserveAspectRatio="${word('xMidYMid', 'none', 'xMinYMax', 'xMaxYMin slice')}" overflow="visible"`;

const frame = text`x="${at}" y="${at}" width="${between(50, 90)}" height="${between(50, 90)}"`;

function nested(
  leaf: fc.Arbitrary<string>,
  extra: fc.Arbitrary<string>,
  depth = 2,
): fc.Arbitrary<string> {
  if (!depth) return leaf;
  const content = list(nested(leaf, extra, depth - 1), 2);
  return fc.oneof(
    leaf,
    text`<g${transform}${extra}>${content}</g>`,
    text`<svg ${frame} ${viewport}>${content}</svg>`,
  );
}

const file = (content: fc.Arbitrary<string>) =>
  text`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="-200 -200 400 400" width="400" height="400" fill="none" stroke="#000">${content}</svg>`;

/** Shapes in groups and viewports, all of which show. */
export const plainDrawing = file(list(nested(text`<${shape}${transform}/>`, word('')), 3));

const hiding = word(
  ...Array(6).fill(''),
  ' display="none"',
  ' visibility="hidden"',
  ' visibility="visible"',
  ' opacity="0"',
  ' stroke="none"',
  ' stroke="#000"',
  ' stroke-width="0"',
  ' class="off"',
  ' class="off on"',
  ' class="blank" stroke="#000"',
);

const leaf = fc.oneof(
  text`<${shape}${transform}${hiding}/>`,
  text`<use ${word('href', 'xlink:href')}="#${word('shape', 'pair', 'icon')}" ${frame}${transform}${hiding}/>`,
);

/** With `<use>`, a style sheet, and shapes that do not show. */
export const busyDrawing = file(
  text`<style>
      * { vector-effect: non-scaling-stroke; stroke-linejoin: round; stroke-linecap: round }
      .off, #nothing { display: none } .on { display: inline } .blank { stroke: none }
      @media print { path { display: none } }
    </style>
    <defs><${shape} id="shape"${transform}/><g id="pair"><use href="#shape" x="9"/><${shape}/></g></defs>
    <symbol id="icon" ${viewport}><${shape}/></symbol>
    <marker><${shape}/></marker><clipPath><${shape}/></clipPath>
    <path d="M0 0h9"/>${list(nested(leaf, hiding), 3)}`,
);
