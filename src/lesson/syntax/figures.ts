// The kit's tags, as blocks of their own.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { TAGS } from '../../tags.js';
import { countLineEnds } from '../lesson.js';
import { notePlace } from './place.js';
import { readStartTag } from './start-tag.js';

/** What a `figure` token holds in its `meta`. */
export type FigureMeta = {
  tag: string;
  attributes: Record<string, string>;
  content: string;
  /** How many lines below the tag's start the content starts. */
  contentOffset: number;
};

/** A misspelt tag is caught too, since it would else reach students as text. */
const KIT_NAME = `(?:${TAGS.join('|')}|bezier-[a-z-]+)(?=[\\s/>]|$)`;
const OPENING = new RegExp(`<(${KIT_NAME})`, 'iy');
const NEXT_TAG = new RegExp(`</${KIT_NAME}\\s*>|^ {0,3}<${KIT_NAME}`, 'im');

function tagAt(text: string, position: number): string | undefined {
  OPENING.lastIndex = position;
  return OPENING.exec(text)?.[1].toLowerCase();
}

const ownLines = (tag: string): string =>
  `<${tag}> must stand on lines of its own. To mention it in a sentence, put it in backticks.`;

/** Indented content would be read as code. */
function dedented(text: string): string {
  const indents = [...text.matchAll(/\n([ \t]*)\S/g)].map(([, indent]) => indent.length);
  const common = indents.reduce((least, indent) => Math.min(least, indent), text.length);
  return text.replace(new RegExp(`\n[ \t]{0,${common}}`, 'g'), '\n').trim();
}

/** The figure that `text` starts with and its length, or else what is wrong with it. */
function readFigure(tag: string, text: string): { meta: FigureMeta; length: number } | string {
  if (!TAGS.includes(tag)) return `<${tag}> is unknown. The tags are: ${TAGS.join(', ')}.`;
  const start = readStartTag(text);
  if (!start) return `<${tag} never reaches its ">". Is a quotation mark missing?`;
  const rest = text.slice(start.length);
  const end = NEXT_TAG.exec(rest);
  const isClosed = end?.[0].toLowerCase().replace(/\s/g, '') === `</${tag}>`;
  if (!start.selfClosing && !isClosed) return `<${tag}> is not closed by </${tag}>.`;
  const inside = start.selfClosing ? '' : rest.slice(0, end!.index);
  const length = start.length + (start.selfClosing ? 0 : inside.length + end![0].length);
  if (/^[ \t]*\S/.test(text.slice(length))) return ownLines(tag);
  const contentStart = start.length + Math.max(0, inside.search(/\S/));
  const contentOffset = countLineEnds(text.slice(0, contentStart));
  const meta = { tag, attributes: start.attributes, content: dedented(inside), contentOffset };
  return { meta, length };
}

function figureBlock(state: StateBlock, line: number, _: number, silent: boolean): boolean {
  const start = state.bMarks[line] + state.tShift[line];
  const tag = tagAt(state.src, start);
  if (!tag) return false;
  if (silent) return true;
  const before = state.src.slice(state.src.lastIndexOf('\n', start) + 1, start);
  const figure = before.trim() ? ownLines(tag) : readFigure(tag, state.src.slice(start));
  const isMistake = typeof figure === 'string';
  const token = state.push(isMistake ? 'mistake' : 'figure', '', 0);
  state.line = line + 1;
  if (isMistake) token.content = figure;
  else {
    token.meta = figure.meta;
    state.line += countLineEnds(state.src.slice(start, start + figure.length));
  }
  token.map = [line, state.line];
  return true;
}

function figureInSentence(state: StateInline, silent: boolean): boolean {
  const tag = tagAt(state.src, state.pos);
  if (!tag) return false;
  if (!silent) notePlace(state, state.push('mistake', '', 0)).content = ownLines(tag);
  state.pos += tag.length + 1;
  return true;
}

export function figures(markdown: MarkdownIt): void {
  markdown.block.ruler.after('code', 'figure', figureBlock, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  });
  markdown.inline.ruler.before('autolink', 'figure', figureInSentence);
}
