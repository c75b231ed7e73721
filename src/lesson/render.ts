// From a lesson's blocks to HTML. Every export, the builder's preview and our course use this.
import type { Token } from 'markdown-it';
import { fail, quote } from '../core/error.js';
import { isOnTheWeb, readDataAddress } from './files.js';
import { renderFormula } from './formula.js';
import { atLine, isExercise, type Block, type Figure } from './lesson.js';
import { scenePicture } from './picture.js';
import { questionPicture, sheetsFor } from './question-picture.js';
import { markdown, refuseMistakes, tokensOf } from './syntax/markdown.js';
import { placedTokens } from './syntax/place.js';
import { addressOf, type Target } from './target.js';
import { writeAttributes } from './write.js';

markdown.renderer.rules.maths = (tokens, index) => tokens[index].content;

function pictureAddress(address: string, target: Target): string {
  if (isOnTheWeb(address)) return address;
  if (address.startsWith('data:')) return addressOf(readDataAddress(address), target);
  return fail(`The picture ${quote(address)} is not in the lesson. Open its file along with it.`);
}

/** Puts into a token what its HTML needs. */
function prepare(token: Token, target: Target): void {
  if (token.type === 'figure') fail('A figure cannot stand inside another.');
  if (token.type === 'maths') {
    const isDisplay = token.markup === '$$';
    const formula = renderFormula(token.content, isDisplay);
    const tag = token.block ? 'p' : 'span';
    token.content = isDisplay
      ? `<${tag} class="formula" style="display:block;overflow:auto hidden">${formula}</${tag}>`
      : formula;
  } else if (token.type === 'image') {
    token.attrSet('src', pictureAddress(`${token.attrGet('src')}`, target));
    token.attrSet('style', 'max-width:100%');
  } else if (token.type === 'link_open' && /^data:/i.test(`${token.attrGet('href')}`)) {
    fail('A link cannot lead to a data: address. For a picture, put "!" before it.');
  }
}

function renderTokens(tokens: Token[], firstLine: number, target: Target): string {
  for (const { token, line } of placedTokens(tokens, firstLine)) {
    atLine(line, () => prepare(token, target));
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}

/** `line` is where the text starts in its file. */
export const renderProse = (text: string, line: number, target: Target): string =>
  renderTokens(tokensOf(text, line), line, target);

/** A title as HTML, without its heading. */
export const renderTitle = (title: string, line: number, target: Target): string =>
  renderTokens(refuseMistakes(markdown.parseInline(title, {}), line), line, target);

/** A title or name with no markup, as for `<title>`. It still needs escaping. */
export const plainText = (text: string): string =>
  markdown
    .parseInline(text, {})
    .flatMap(({ children }) => children ?? [])
    .map(({ type, content }) => (type.endsWith('break') ? ' ' : content))
    .join('');

export const tagForm = ({ tag, attributes }: Figure, inside: string): string =>
  `<${tag}${writeAttributes(attributes)}>${inside}</${tag}>`;

/** Some rounds of an exercise, each with its prompt, as they stand on paper. */
export function renderRounds(
  exercise: Figure,
  target: Target,
  start: number,
  end?: number,
): string[] {
  // As in the live exercise, so that neither moves the page.
  const prompt = renderProse(exercise.content, exercise.contentLine, target).replaceAll(
    '<p>',
    '<p style="margin:0 0 4px">',
  );
  return atLine(exercise.line, () => sheetsFor(exercise, target))
    .slice(start, end)
    .map((sheet) => prompt + questionPicture(sheet, !!prompt, target));
}

export function renderFigure(figure: Figure, target: Target): string {
  const { content, line } = figure;
  const { image } = figure.attributes;
  const attributes = { ...figure.attributes };
  if (image) attributes.image = atLine(line, () => pictureAddress(image, target));
  const inside = atLine(line, () =>
    isExercise(figure)
      ? renderRounds(figure, target, 0, 1)[0]
      : scenePicture(figure, plainText(content), target),
  );
  return (target.wrap ?? tagForm)({ ...figure, attributes }, inside);
}

/** A chapter's content, without its title. */
export const renderBlocks = (blocks: Block[], target: Target): string =>
  blocks
    .map((block) =>
      block.kind === 'prose'
        ? renderProse(block.markdown, block.line, target)
        : `${renderFigure(block, target)}\n`,
    )
    .join('');
