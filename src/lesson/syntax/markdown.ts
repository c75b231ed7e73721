import markdownIt, { type Env, type Token } from 'markdown-it';
import { failAt } from '../lesson.js';
import { cues } from './cues.js';
import { figures } from './figures.js';
import { maths } from './maths.js';
import { placedTokens } from './place.js';

/** Raw HTML stays text, since a lesson may come from anyone. */
export const markdown = markdownIt({ html: false }).use(figures).use(maths).use(cues);

// A drawing is as harmless as a photograph while it stands in an <img>.
const { validateLink, normalizeLink } = markdown;
markdown.validateLink = (address) =>
  validateLink(address) || address.startsWith('data:image/svg+xml;');

// A picture's megabytes need no escaping, and would take seconds over it.
markdown.normalizeLink = (address) =>
  address.startsWith('data:image/') ? address : normalizeLink.call(markdown, address);

/** It would swallow the rest of the lesson. A closed one spans two lines more than it holds. */
const isOpenFence = ({ type, level, map, content }: Token): boolean =>
  type === 'fence' &&
  !level &&
  map![1] - map![0] < content.replace(/[^\n]$/, '\n').split('\n').length + 1;

/** Fails at the first mistake that the rules above found in a text that starts at `line`. */
export function refuseMistakes(tokens: Token[], line: number): Token[] {
  for (const placed of placedTokens(tokens, line)) {
    if (placed.token.type === 'mistake') failAt(placed.line, placed.token.content);
    if (isOpenFence(placed.token))
      failAt(placed.line, `This code is not closed by ${placed.token.markup}.`);
  }
  return tokens;
}

export const tokensOf = (text: string, line: number, env: Env = {}): Token[] =>
  refuseMistakes(markdown.parse(text, env), line);
