// The README and the manual, as text and as code blocks.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './site.js';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

export function blocksOf(page) {
  const text = textOf(page);
  return [...text.matchAll(/^ *```(\w*)\n([^]*?)^ *```$/gm)].map((match) => ({
    language: match[1],
    code: match[2],
    place: `${page}:${text.slice(0, match.index).split('\n').length}`,
  }));
}
