import type { Env, Token } from 'markdown-it';
import { quote } from '../core/error.js';
import { checkLimit } from '../core/limits.js';
import { countLineEnds, failAt, type Chapter, type Figure, type Lesson } from './lesson.js';
import { MAX_LESSON_CHARACTERS, MAX_LESSON_FIGURES } from './limits.js';
import type { FigureMeta } from './syntax/figures.js';
import { tokensOf } from './syntax/markdown.js';

const FRONT_MATTER = /^---\n((?:[\w-]+:.*\n)+)---(?=\n|$)/;
const LANGUAGE_TAG = /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i;

function readSettings(lines: string): Record<string, string> {
  const settings = [...lines.matchAll(/^([\w-]+):(.*)/gm)].map(([, name, written], index) => {
    const value = written.trim().replace(/^(["'])(.*)\1$/, '$2');
    if (name === 'lang' && !LANGUAGE_TAG.test(value)) {
      failAt(index + 2, `${quote(value)} is not a language tag such as en, de or pt-BR.`);
    }
    return [name, value];
  });
  return Object.fromEntries(settings);
}

function figureOf(token: Token): Figure {
  const { contentOffset, ...figure } = token.meta as FigureMeta;
  const line = token.map![0] + 1;
  // `checkLesson` knows each tag's attributes. These must not pass even where it is not called.
  const stray = Object.keys(figure.attributes).find(
    (name) => !/^(?!on|style$)[a-z][a-z\d-]*$/.test(name),
  );
  if (stray) failAt(line, `<${figure.tag}> has no attribute ${quote(stray)}.`);
  return { kind: 'figure', ...figure, line, contentLine: line + contentOffset };
}

/** Each block is rendered alone, so one that uses `[name]` gets the definition of that name. */
function withReferences(prose: string, { references = {} }: Env): string {
  const capitals = prose.toUpperCase();
  const missing = Object.entries(references)
    .filter(([name]) => capitals.includes(`[${name}]`) && !capitals.includes(`[${name}]:`))
    .map(([name, { href }]) => `[${name}]: <${href}>`);
  return [prose, ...missing].join('\n\n');
}

/** Reads a lesson's structure. What its figures and formulas say is left to `checkLesson`. */
export function parseLesson(source: string): Lesson {
  checkLimit(source.length, MAX_LESSON_CHARACTERS, 'characters in a lesson');
  const whole = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const [frontMatter = '', settings = ''] = FRONT_MATTER.exec(whole) ?? [];
  const text = '\n'.repeat(countLineEnds(frontMatter)) + whole.slice(frontMatter.length);
  const lines = text.split('\n');
  const env: Env = {};
  const tokens = tokensOf(text, 1, env);
  const figureCount = tokens.filter(({ type }) => type === 'figure').length;
  checkLimit(figureCount, MAX_LESSON_FIGURES, 'figures in a lesson');

  const chapters: Chapter[] = [{ title: '', line: 1, blocks: [] }];
  let [title, titleLine] = ['', 0];
  let taken = 0;
  /** What stands before `start` becomes prose, and reading goes on at `end`. */
  const takeProse = ([start, end]: [number, number]): void => {
    while (taken < start && !lines[taken].trim()) taken++;
    const markdown = withReferences(lines.slice(taken, start).join('\n').trimEnd(), env);
    if (markdown) chapters.at(-1)!.blocks.push({ kind: 'prose', markdown, line: taken + 1 });
    taken = end;
  };

  tokens.forEach((token, index) => {
    const heading = token.type === 'heading_open' && !token.level ? token.tag : '';
    if (token.type === 'figure') {
      takeProse(token.map!);
      chapters.at(-1)!.blocks.push(figureOf(token));
    } else if (heading === 'h2' || (heading === 'h1' && !titleLine)) {
      takeProse(token.map!);
      const words = tokens[index + 1].content.replace(/\n/g, ' ');
      const line = token.map![0] + 1;
      if (heading === 'h1') [title, titleLine] = [words, line];
      else chapters.push({ title: words, line, blocks: [] });
    }
  });
  takeProse([lines.length, lines.length]);
  if (!chapters[0].blocks.length) chapters.shift();
  return { title, titleLine, settings: readSettings(settings), chapters };
}
