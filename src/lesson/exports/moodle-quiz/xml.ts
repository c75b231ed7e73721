// The parts of Moodle XML that a question bank needs.
import { strToU8 } from 'fflate';
import { withoutEmoticons } from '../../../embed/snippets.js';
import type { Files } from '../../../embed/zip.js';
import { escapeMarkup } from '../../../render/plane/svg.js';
import { toBase64 } from '../../files.js';

/** How a text names a file that is attached to it. */
export const ATTACHED = '@@PLUGINFILE@@/';

const LONGEST_NAME = 200;

/** HTML, with the files that it names. */
export interface RichText {
  html: string;
  files?: Files;
}

export interface BankQuestion {
  text: RichText;
  /** Moodle shows it only once the attempt is over. */
  solution: RichText;
  /** With none, the text holds Cloze boxes. */
  choices: { html: string; isRight: boolean; feedback: string }[];
}

const shortened = (name: string): string => [...name].slice(0, LONGEST_NAME).join('');

/** XML allows few control characters, even in CDATA. */
const cdata = (text: string): string =>
  `<![CDATA[${text.replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, ' ').replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;

function richText(tag: string, { html, files = {} }: RichText): string {
  const attached = Object.entries(files).map(([name, content]) => {
    const bytes = typeof content === 'string' ? strToU8(content) : content;
    return `<file name="${name}" path="/" encoding="base64">${toBase64(bytes)}</file>`;
  });
  return `<${tag} format="html"><text>${cdata(withoutEmoticons(html))}</text>${attached.join('')}</${tag}>`;
}

export function questionXml(name: string, { text, solution, choices }: BankQuestion): string {
  const answers = choices.map(
    ({ html, isRight, feedback }) =>
      `<answer fraction="${isRight ? 100 : 0}" format="html"><text>${cdata(withoutEmoticons(html))}</text>${richText('feedback', { html: feedback })}</answer>`,
  );
  const choosing =
    '<defaultgrade>1</defaultgrade><single>true</single><shuffleanswers>false</shuffleanswers><answernumbering>none</answernumbering>';
  return [
    `<question type="${choices.length ? 'multichoice' : 'cloze'}">`,
    `<name><text>${escapeMarkup(shortened(name))}</text></name>`,
    richText('questiontext', text),
    richText('generalfeedback', solution),
    ...(choices.length ? [choosing, ...answers] : []),
    '</question>',
  ].join('\n');
}

/** The questions after it go into this category. A slash in a name would start another level. */
export function categoryXml(path: string[]): string {
  const names = path.map((name) => shortened(name).replaceAll('/', '∕'));
  return `<question type="category"><category><text>$course$/top/${escapeMarkup(names.join('/'))}</text></category></question>`;
}

export const bankXml = (entries: string[]): string =>
  ['<?xml version="1.0" encoding="UTF-8"?>', '<quiz>', ...entries, '</quiz>\n'].join('\n');
