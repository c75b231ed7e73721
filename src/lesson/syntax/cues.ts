// Cues, as `[words](#figure?t=1/3)` or as `<a class="bezier-cue">`, which is the one piece of HTML
// besides the kit's tags that is not left as text.
import type { MarkdownIt, StateCore, StateInline } from 'markdown-it';
import { quote } from '../../core/error.js';
import { notePlace } from './place.js';
import { readStartTag } from './start-tag.js';

const CUE_CLASS = 'bezier-cue';

const isCueOpen = ({ tokens }: StateInline): boolean =>
  tokens.findLast(({ type }) => type.startsWith('cue_'))?.type === 'cue_open';

function mistakeIn({ href = '', ...others }: Record<string, string>): string | undefined {
  if (!/^#\S+$/.test(href)) return 'A cue names its figure, as in href="#the-figures-id".';
  const stray = Object.keys(others).find((name) => !/^(class|title|data-[a-z][a-z-]*)$/.test(name));
  return stray && `A cue cannot take ${quote(stray)}.`;
}

function cueStart(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '<') return false;
  const rest = state.src.slice(state.pos, state.posMax);
  const tag = /^<a\s/i.test(rest) ? readStartTag(rest) : undefined;
  if (!tag?.attributes.class?.split(/\s+/).includes(CUE_CLASS)) return false;
  if (!silent) {
    const isClosed = /<\/a>/i.test(rest.slice(tag.length)) && !isCueOpen(state);
    const mistake = isClosed ? mistakeIn(tag.attributes) : 'A cue is not closed by </a>.';
    const token = notePlace(state, state.push(mistake ? 'mistake' : 'cue_open', 'a', 0));
    token.content = mistake ?? '';
    token.attrs = Object.entries({ ...tag.attributes, class: CUE_CLASS });
  }
  state.pos += tag.length;
  return true;
}

function cueEnd(state: StateInline, silent: boolean): boolean {
  const isEnd = state.src.slice(state.pos, state.pos + 4).toLowerCase() === '</a>';
  if (!isEnd || !isCueOpen(state)) return false;
  if (!silent) state.push('cue_close', 'a', 0);
  state.pos += 4;
  return true;
}

function linksToCues({ tokens }: StateCore): void {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    const [, href, query] = /^(#[^?]+)\?(.*)/.exec(`${token.attrGet('href')}`) ?? [];
    if (token.type !== 'link_open' || !href) continue;
    const settings = [...new URLSearchParams(query)].map(([name, value]) => [
      `data-${name}`,
      value,
    ]);
    const attributes = { class: CUE_CLASS, href, ...Object.fromEntries(settings) };
    token.content = mistakeIn(attributes) ?? '';
    token.type = token.content ? 'mistake' : 'cue_open';
    token.attrs = Object.entries(attributes);
  }
}

export function cues(markdown: MarkdownIt): void {
  markdown.core.ruler.push('cue_links', linksToCues);
  markdown.inline.ruler.before('autolink', 'cue_start', cueStart);
  markdown.inline.ruler.before('autolink', 'cue_end', cueEnd);
  markdown.renderer.rules.cue_open = (tokens, index, _, __, renderer) =>
    `<a${renderer.renderAttrs(tokens[index])}>`;
  markdown.renderer.rules.cue_close = () => '</a>';
}
