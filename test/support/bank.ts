// Reads Moodle XML, and lays a question out as Moodle 4.5 does during an attempt.
import { parse } from 'txml';
import { exported } from './exports.js';

const CLOZE = /\{1:NUMERICAL:=([^:}]+):([^~]+)~%0%(9+):0\}/g;

const child = (node, name) => node.children.find(({ tagName }) => tagName === name);
const children = (node, name) => node.children.filter(({ tagName }) => tagName === name);

const richText = (node) => ({
  html: child(node, 'text').children.join(''),
  files: Object.fromEntries(
    children(node, 'file').map(({ attributes, children }) => [
      attributes.name,
      Buffer.from(children[0], 'base64').toString(),
    ]),
  ),
});

/** The bank that a lesson's source gives. Each question has the category that it would go into. */
export async function bankOf(source, options) {
  const { bytes, notes } = await exported(source, 'moodle-quiz', options);
  const xml = Buffer.from(bytes).toString();
  const questions = [];
  let category;
  for (const node of children(child({ children: parse(xml) }, 'quiz'), 'question')) {
    const { type } = node.attributes;
    if (type === 'category') {
      category = richText(child(node, 'category')).html;
      continue;
    }
    const text = richText(child(node, 'questiontext'));
    questions.push({
      type,
      category,
      ...text,
      solution: richText(child(node, 'generalfeedback')),
      boxes: [...text.html.matchAll(CLOZE)].map(([, value, tolerance, filler]) => ({
        written: value,
        width: Math.max(value.length, filler.length),
        accepts: (typed) => Math.abs(typed - value) <= tolerance,
      })),
      choices: children(node, 'answer').map((answer) => [
        richText(answer).html,
        +answer.attributes.fraction,
      ]),
    });
  }
  return { xml, notes, questions };
}

/** All that the student's page gets of a question. `values` are in its boxes. */
export function attemptMarkup({ html }, folder, values = [], flags = '') {
  let index = 0;
  const input = () =>
    `<input name="q1:1_sub${index + 1}_answer" value="${values[index++] ?? ''}" ${flags}>`;
  return `<div class="que">${html.replace(CLOZE, input).replaceAll('@@PLUGINFILE@@/', folder)}</div>`;
}
