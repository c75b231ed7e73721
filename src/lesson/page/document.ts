// A lesson as a page of its own.
import { escapeMarkup } from '../../render/plane/svg.js';
import { exercisesOf, isExercise, type Block, type Chapter, type Lesson } from '../lesson.js';
import { plainText, renderFigure, renderProse, renderRounds, renderTitle } from '../render.js';
import type { Target } from '../target.js';
import { PAGE_STYLES } from './styles.js';
import { lessonWords } from './words.js';

/** With fewer, the reader sees them all by scrolling once. */
const CHAPTERS_FOR_CONTENTS = 3;

/** Ruled lines to work on. */
const ROOM = '<div class="on-paper room"></div>';

/** With no markup. It still needs escaping. */
export const titleOf = (lesson: Lesson, language: string): string =>
  plainText(lesson.title) || lessonWords(language).say('untitled');

/** The whole document. `scripts` is markup, and goes last so that the pictures show first. */
export function lessonPage(lesson: Lesson, host: Target, scripts: string): string {
  const target = { ...host, followsScheme: true };
  const { say } = lessonWords(target.lang);
  const exercises = exercisesOf(lesson);
  const titled = lesson.chapters.filter(({ title }) => title);
  const idOf = (chapter: Chapter): string => `chapter-${titled.indexOf(chapter) + 1}`;

  const block = (block: Block): string => {
    if (block.kind === 'prose') return renderProse(block.markdown, block.line, target);
    if (!isExercise(block)) return `<figure>${renderFigure(block, target)}</figure>\n`;
    const caption = `<figcaption>${say('exerciseNumber', exercises.indexOf(block) + 1)}</figcaption>`;
    // The live exercise shows one round at a time, and a worksheet needs them all.
    const later = renderRounds(block, target, 1).map(
      (round) => `<div class="on-paper round">${round}${ROOM}</div>`,
    );
    return `<figure>${caption}${renderFigure(block, target)}${ROOM}</figure>${later.join('')}\n`;
  };
  const section = (chapter: Chapter): string => {
    const heading = `<h2 id="${idOf(chapter)}">${renderTitle(chapter.title, chapter.line, target)}</h2>\n`;
    return `<section>${chapter.title && heading}${chapter.blocks.map(block).join('')}</section>\n`;
  };
  const entries = titled.map(
    (chapter) =>
      `<li><a href="#${idOf(chapter)}">${escapeMarkup(plainText(chapter.title))}</a></li>`,
  );
  const parts = lesson.chapters.map(section);
  if (titled.length >= CHAPTERS_FOR_CONTENTS) {
    const contents = `<nav aria-label="${say('contents')}"><ol>${entries.join('')}</ol></nav>\n`;
    parts.splice(lesson.chapters.indexOf(titled[0]), 0, contents);
  }

  return `<!doctype html>
<html lang="${escapeMarkup(target.lang)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeMarkup(titleOf(lesson, target.lang))}</title>
<link rel="icon" href="data:,">
<style>${PAGE_STYLES}</style>
</head>
<body>
<main>
${exercises.length ? `<p class="on-paper student">${say('studentName')}</p>` : ''}
<h1>${renderTitle(lesson.title, lesson.titleLine, target) || say('untitled')}</h1>
${parts.join('')}</main>
<footer><p class="lesson-score" role="status"></p><p class="lesson-notice" role="status"></p></footer>
${scripts}
</body>
</html>
`;
}
