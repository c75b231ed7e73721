import { fail, quote } from '../core/error.js';
import { isOnTheWeb } from './files.js';
import { picturesIn, tokensIn } from './inspect.js';
import { blocksOf, failAt, figuresOf, type Figure, type Lesson } from './lesson.js';
import { markdown } from './syntax/markdown.js';

function figuresById(lesson: Lesson): Map<string, Figure> {
  const named = new Map<string, Figure>();
  for (const figure of figuresOf(lesson)) {
    const { id } = figure.attributes;
    if (named.has(id)) failAt(figure.line, `Another figure already has the id ${quote(id)}.`);
    if (id) named.set(id, figure);
  }
  return named;
}

function checkCues(lesson: Lesson): void {
  const figures = figuresById(lesson);
  for (const { token, line } of tokensIn(lesson, 'cue_open')) {
    const id = markdown.normalizeLinkText(`${token.attrGet('href')}`).slice(1);
    if (!figures.has(id)) failAt(line, `This cue is for the id ${quote(id)}, which no figure has.`);
  }
}

export function checkFigure({ attributes: { src }, line }: Figure): void {
  if (src) failAt(line, `The file ${quote(src)} is not in the lesson. Open it along with it.`);
}

/** Fails at a mistake that would reach students. Returns advice on what may. */
export function checkLesson(lesson: Lesson): string[] {
  if (!blocksOf(lesson).length) fail('The lesson is empty.');
  figuresOf(lesson).forEach(checkFigure);
  checkCues(lesson);
  return picturesIn(lesson)
    .filter(({ address }) => isOnTheWeb(address))
    .map(
      ({ address, line }) =>
        `Line ${line}: The picture ${quote(address)} stays on the web, so it needs a network.`,
    );
}
