// A zip for Book → Import chapter. Moodle makes a chapter of each HTML file, in the order of their
// names, and gives it a copy of each file that a double-quoted `src` or `href` names.
import { dataAttributes, moodleDiv, withoutEmoticons } from '../../embed/snippets.js';
import { zip, type Files } from '../../embed/zip.js';
import { escapeMarkup } from '../../render/plane/svg.js';
import { exercisesOf, figuresOf, languageOf, type Chapter, type Lesson } from '../lesson.js';
import { titleOf } from '../page/document.js';
import { CONTENT_STYLES } from '../page/styles.js';
import { plainText, renderBlocks } from '../render.js';
import type { Export } from './export.js';
import { sizeNotes, SMALLER_LESSON, storeIn } from './upload.js';

const SCRIPT = 'bezier-elements.js';
/** Hidden, so that the editor shows no empty line for a teacher to delete. */
const SCRIPT_TAG = `<div class="mceNonEditable" style="display:none"><script defer src="${SCRIPT}"></script></div>`;
const STYLES = 'lesson.css';

/** Moodle's database holds 255 characters, entities included. */
const LONGEST_TITLE = 255;

const fileOf = (index: number): string => `chapter-${`${index + 1}`.padStart(3, '0')}.html`;

/** Moodle would take a "charset=" anywhere in the head for the file's encoding. */
const titleMarkup = (title: string): string =>
  [...escapeMarkup(title).replace(/=/g, '&#61;')]
    .slice(0, LONGEST_TITLE)
    .join('')
    .replace(/&#?\d*$/, '');

const idsIn = ({ blocks }: Chapter): string[] =>
  blocks.flatMap((block) => (block.kind === 'figure' && block.attributes.id) || []);

const UNESCAPED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** Filters rewrite attribute values too, so a cue's are written as a figure's are. */
function cueFor(startTag: string, chapters: Chapter[], here: Chapter): string {
  const data: Record<string, string> = {};
  const bare = startTag.replace(/ data-([\w-]+)="(.*?)"/gs, (_, name: string, value: string) => {
    data[name] = value.replace(/&(amp|lt|gt|quot);/g, (_, entity: string) => UNESCAPED[entity]);
    return '';
  });
  const id = /href="#(.*?)"/.exec(bare)![1];
  const home = chapters.findIndex((chapter) =>
    idsIn(chapter).some((own) => [own, encodeURI(own)].includes(id)),
  );
  // A cue cannot reach into another page, so it becomes a link to its figure's chapter.
  if (home >= 0 && chapters[home] !== here) return `<a href="${fileOf(home)}">`;
  return bare.replace(/>$/, () => `${dataAttributes(data)}>`);
}

function chapterPage(lesson: Lesson, chapters: Chapter[], chapter: Chapter, files: Files): string {
  const lang = languageOf(lesson);
  const originals = new Map(figuresOf(lesson).map(({ line, attributes }) => [line, attributes]));
  const hasFigures = chapter.blocks.some(({ kind }) => kind === 'figure');
  const content = renderBlocks(chapter.blocks, {
    lang,
    store: storeIn(files),
    wrap({ tag, line }, inside) {
      // Moodle would not rewrite the address of an `image` file, so that stays in its attribute.
      const attributes = { lang, ...originals.get(line) };
      return moodleDiv(tag, attributes, inside);
    },
  }).replace(/<a [^>]*class="bezier-cue"[^>]*>/g, (cue) => cueFor(cue, chapters, chapter));
  return `<!doctype html>
<html lang="${escapeMarkup(lang)}">
<head>
<meta charset="utf-8">
<title>${titleMarkup(plainText(chapter.title) || titleOf(lesson, lang))}</title>
<link rel="stylesheet" href="${STYLES}">
</head>
<body>
${withoutEmoticons(content)}${hasFigures ? SCRIPT_TAG : ''}
</body>
</html>
`;
}

export const moodleBook: Export = {
  suffix: '-book.zip',
  async write(lesson, { script }) {
    const chapters = lesson.chapters.filter(({ title, blocks }) => title || blocks.length);
    const files: Files = { [STYLES]: CONTENT_STYLES };
    if (figuresOf(lesson).length) files[SCRIPT] = await script(SCRIPT);
    for (const [index, chapter] of chapters.entries()) {
      files[fileOf(index)] = chapterPage(lesson, chapters, chapter, files);
    }
    const bytes = zip(files);
    const practice = exercisesOf(lesson).length
      ? [
          'A Book records no marks, so its exercises are for practice. For marks, export as scorm or moodle-quiz.',
        ]
      : [];
    return { bytes, notes: [...practice, ...sizeNotes(bytes, SMALLER_LESSON)] };
  },
};
