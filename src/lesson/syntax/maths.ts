// `$…$` and `$$…$$`, by Pandoc's rule, which leaves "$5 and $10" as text.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { notePlace } from './place.js';

// The bounds keep a stray sign from searching through a picture's megabytes.
const DISPLAY = /\$\$((?:\\[^]|[^\\]){1,5000}?)\$\$/y;
const INLINE = /\$(?!\s)((?:\\[^]|[^\\$`]){1,5000})(?<!\s)\$(?!\d)/y;

const UNCLOSED = 'A formula opens with $$ and is not closed by $$. Write \\$ for a dollar sign.';

function matchAt(pattern: RegExp, { src, pos, posMax }: StateInline): RegExpExecArray | null {
  pattern.lastIndex = pos;
  const match = pattern.exec(src);
  return pattern.lastIndex <= posMax ? match : null;
}

function mathsInSentence(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '$') return false;
  const isDisplay = state.src[state.pos + 1] === '$';
  const match = matchAt(isDisplay ? DISPLAY : INLINE, state);
  if (!match && !isDisplay) return false;
  if (!silent) {
    const token = notePlace(state, state.push(match ? 'maths' : 'mistake', 'math', 0));
    token.content = match?.[1] ?? UNCLOSED;
    token.markup = isDisplay ? '$$' : '$';
  }
  state.pos += match?.[0].length ?? 2;
  return true;
}

/** A formula on lines of its own, where a line that starts with "+" or "-" starts no list. */
function mathsBlock(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  const lineText = (line: number): string =>
    state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trim();
  if (!lineText(first).startsWith('$$')) return false;
  let last = first;
  let text = lineText(first).slice(2);
  while (!text.includes('$$') && last + 1 < end && !state.isEmpty(last + 1)) {
    text += `\n${lineText(++last)}`;
  }
  if (!text.endsWith('$$') || text.indexOf('$$') < text.length - 2) return false;
  if (silent) return true;
  state.line = last + 1;
  const token = state.push('maths', 'math', 0);
  token.content = text.slice(0, -2);
  token.markup = '$$';
  token.map = [first, state.line];
  return true;
}

export function maths(markdown: MarkdownIt): void {
  markdown.block.ruler.after('code', 'maths', mathsBlock, { alt: ['paragraph'] });
  markdown.inline.ruler.after('escape', 'maths', mathsInSentence);
}
