// markdown-it gives lines to blocks only. These carry them on to what stands within a line.
import type { StateInline, Token } from 'markdown-it';
import { countLineEnds } from '../lesson.js';

/** Notes how many lines into its paragraph `token` stands. */
export function notePlace(state: StateInline, token: Token): Token {
  const offset = countLineEnds(state.src.slice(0, state.pos));
  token.map = [offset, offset + 1];
  return token;
}

export interface Placed {
  token: Token;
  line: number;
}

/** Every token, also those within paragraphs, of a text that starts at `firstLine`. */
export function* placedTokens(tokens: Token[], firstLine: number): Generator<Placed> {
  let line = firstLine;
  for (const token of tokens) {
    if (token.map) line = firstLine + token.map[0];
    yield { token, line };
    if (token.type === 'inline') yield* placedTokens(token.children!, line);
    if (token.type.endsWith('break')) line++;
  }
}
