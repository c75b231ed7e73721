import { fail, quote } from '../core/error.js';
import { inputNames, sceneFrom } from '../scenes/inputs.js';
import { attributeName, type Scene } from '../scenes/model.js';
import { isOnTheWeb } from './files.js';
import { picturesIn, tokensIn } from './inspect.js';
import {
  atLine,
  blocksOf,
  exercisesOf,
  failAt,
  figuresOf,
  type Figure,
  type Lesson,
} from './lesson.js';
import { modelOf } from './models.js';
import { markdown } from './syntax/markdown.js';

const PAGE_ATTRIBUTES = ['id', 'class', 'lang', 'title', 'disabled'];
const PLAIN_TEXTS = ['prompt', 'choices', 'unknowns', 'feedback', 'explanation'];

/** Fails unless `attributes` make a scene of this tag, starting from `base`. */
function checkedScene(tag: string, attributes: Record<string, string>, base?: Scene): Scene {
  const model = modelOf(tag);
  const known = inputNames(model).map(attributeName);
  const stray = Object.keys(attributes).find(
    (name) => ![...known, ...PAGE_ATTRIBUTES].includes(name),
  );
  if (stray) fail(`<${tag}> has no attribute ${quote(stray)}. It has: ${known.sort().join(', ')}.`);
  if (attributes.src)
    fail(`The file ${quote(attributes.src)} is not in the lesson. Open it along with it.`);
  const { scene, errors } = sceneFrom(model, attributes, base);
  return errors.length ? fail(errors.join(' ')) : scene;
}

export const checkFigure = ({ tag, attributes, line }: Figure): Scene =>
  atLine(line, () => checkedScene(tag, attributes));

function checkFiguresAndCues(lesson: Lesson): void {
  const named = new Map<string, { tag: string; scene: Scene }>();
  for (const figure of figuresOf(lesson)) {
    const { id } = figure.attributes;
    const scene = checkFigure(figure);
    if (named.has(id)) failAt(figure.line, `Another figure already has the id ${quote(id)}.`);
    if (id) named.set(id, { tag: figure.tag, scene });
  }
  for (const { token, line } of tokensIn(lesson, 'cue_open')) {
    const id = markdown.normalizeLinkText(`${token.attrGet('href')}`).slice(1);
    const { tag, scene } =
      named.get(id) ?? failAt(line, `This cue is for the id ${quote(id)}, which no figure has.`);
    const settings = token
      .attrs!.filter(([name]) => name.startsWith('data-'))
      .map(([name, value]) => [name.slice('data-'.length), value]);
    atLine(line, () => checkedScene(tag, Object.fromEntries(settings), scene));
  }
}

/** Fails at a mistake that would reach students. Returns advice on what may. */
export function checkLesson(lesson: Lesson): string[] {
  if (!blocksOf(lesson).length) fail('The lesson is empty.');
  checkFiguresAndCues(lesson);
  const remote = picturesIn(lesson)
    .filter(({ address }) => isOnTheWeb(address))
    .map(
      ({ address, line }) =>
        `Line ${line}: The picture ${quote(address)} stays on the web, so it needs a network.`,
    );
  const unasked = exercisesOf(lesson)
    .filter(({ attributes, content }) => attributes.solution && !attributes.prompt && !content)
    .map(
      ({ line }) =>
        `Line ${line}: Your own question has no prompt, so only the text around it can ask it.`,
    );
  const withMaths = exercisesOf(lesson).flatMap(({ attributes, line }) =>
    PLAIN_TEXTS.filter((name) => /\$\S[^$]*\$(?!\d)/.test(attributes[name] ?? '')).map(
      (name) => `Line ${line}: "${name}" is plain text, so its $…$ will show as typed.`,
    ),
  );
  return [...remote, ...unasked, ...withMaths];
}
