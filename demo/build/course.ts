// The course's page, from its chapters. Each is a lesson file, whose `##` sections are its steps.
import { readdirSync } from 'node:fs';
import { readLesson } from '../../src/lesson/command/disk.js';
import {
  blocksOf,
  exercisesOf,
  figuresOf,
  isExercise,
  type Chapter,
  type Lesson,
} from '../../src/lesson/lesson.js';
import { plainText, renderBlocks, renderFigure, renderTitle } from '../../src/lesson/render.js';
import { parseLesson } from '../../src/lesson/parse.js';
import type { Target } from '../../src/lesson/target.js';
import { escapeMarkup } from '../../src/render/plane/svg.js';

export const CHAPTERS = 'demo/course/chapters';

const HERO =
  '<bezier-curve points="0,0 1,4 5,4.5 7,0.5" controls="play t degree">A cubic to drag</bezier-curve>';

/** A file's number gives its place, and the rest of its name is its id in the page. */
export const chapterFiles = (): string[] =>
  readdirSync(CHAPTERS)
    .filter((file) => file.endsWith('.md'))
    .sort();

export const chapterId = (file: string): string => file.replace(/^\d+-|\.md$/g, '');

const counted = (count: number, noun: string): string[] =>
  count ? [`${count}\u00a0${noun}${count === 1 ? '' : 's'}`] : [];

function contentsEntry(id: string, lesson: Lesson): string {
  const exercises = exercisesOf(lesson).length;
  const figures = figuresOf(lesson).length - exercises;
  const size = [...counted(figures, 'figure'), ...counted(exercises, 'exercise')].join(', ');
  const sketch = `<svg viewBox="0 0 96 48" aria-hidden="true"><path d="${lesson.settings.sketch}"/></svg>`;
  return `<li><a href="#${id}">${sketch}<b>${escapeMarkup(plainText(lesson.title))}</b> <span>${size}</span></a></li>`;
}

function step({ title, line, blocks }: Chapter, target: Target): string {
  const figures = blocks.filter((block) => block.kind === 'figure');
  const prose = blocks.filter((block) => block.kind === 'prose');
  return `<section class="step${figures.some(isExercise) ? ' exercise' : ''}">
<div class="prose"><h3>${renderTitle(title, line, target)}</h3>${renderBlocks(prose, target)}</div>
${figures.map((figure) => `<figure>${renderFigure(figure, target)}</figure>`).join('')}
</section>`;
}

/** The chapters share one page, so each figure's id, and each link to one, gains its chapter's. */
const withOwnIds = (chapter: string, html: string): string =>
  html.replace(/<[a-z-]+ [^>]*>/g, (tag) => tag.replace(/ (id="|href="#)/, `$&${chapter}-`));

function chapter(id: string, lesson: Lesson, target: Target): string {
  const lead = lesson.chapters.filter(({ title }) => !title).flatMap(({ blocks }) => blocks);
  const steps = lesson.chapters.filter(({ title }) => title).map((part) => step(part, target));
  const name = escapeMarkup(plainText(lesson.title));
  return `<section class="chapter" id="${id}">
<header><h2>${renderTitle(lesson.title, lesson.titleLine, target)}</h2>${renderBlocks(lead, target)}
<a class="use" href="builder.html#lesson?chapter=${id}" aria-label="Use this chapter: ${name}">Use this chapter</a></header>
${withOwnIds(id, steps.join('\n'))}</section>\n`;
}

/** The parts that fill course/page.html. */
export function course(target: Target): Record<string, string> {
  const parts = {
    hero: renderBlocks(blocksOf(parseLesson(HERO)), target),
    contents: '',
    chapters: '',
  };
  for (const file of chapterFiles()) {
    try {
      const lesson = readLesson(`${CHAPTERS}/${file}`);
      parts.contents += contentsEntry(chapterId(file), lesson);
      parts.chapters += chapter(chapterId(file), lesson, target);
    } catch (cause) {
      throw new Error(`${CHAPTERS}/${file}: ${(cause as Error).message}`, { cause });
    }
  }
  return parts;
}
