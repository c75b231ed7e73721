import { parse, type TNode } from 'txml/txml';
import { fail } from '../../error.js';
import { blank, failOn } from '../text.js';

export interface XmlElement {
  tagName: string;
  attributes: Record<string, string | null | undefined>;
  children: (XmlElement | string)[];
}

export const elementsIn = (nodes: XmlElement['children']): XmlElement[] =>
  nodes.filter((node) => typeof node !== 'string');

/** Pasted shapes are often left open, so their end tags are not waited for. */
const SHAPES = ['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon'];

/** The elements of a drawing, without what surrounds its `<svg>`. `<style>` becomes `<_style>`. */
export function parseSvg(source: string): XmlElement[] {
  const text = source
    .replace(/<!--[^]*?(-->|$)/g, blank)
    .replace(/(<\/?)svg:/g, '$1')
    .replace(/^[^]*?(?=<svg\b)/, blank)
    .replace(/&#\w+;/g, ' ')
    .replace(RegExp(`</(${SHAPES.join('|')})>`, 'g'), '')
    // txml takes these two for HTML's, and never returns from one that is not closed.
    .replace(/(<\/?)(?=style|script)/g, '$1_');
  const end = text.lastIndexOf('</svg');
  if (end < 0 && /<svg\b/.test(text) && !/\/>\s*$/.test(text)) fail('This SVG is cut short.');
  let nodes: (TNode | string)[];
  try {
    nodes = parse(end < 0 ? text : `${text.slice(0, end)}</svg>`, { selfClosingTags: SHAPES });
  } catch (error) {
    const line = /Line: (\d+)/.exec(`${error}`)?.[1];
    failOn(line ? +line + 1 : 0, 'The tags of this SVG do not match, or are nested too deep.');
  }
  return elementsIn(nodes);
}
