import { strToU8 } from 'fflate';
import { checksum } from '../../core/exercise/random.js';
import { figuresOf, languageOf, mapBlocks, type Lesson } from '../lesson.js';
import { lessonPage } from '../page/document.js';
import type { Export } from './export.js';

const inlineScript = (text: string): string =>
  `<script>${text.replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>`;

/** A key comes from what its figure is, so work outlasts changes to the rest of the lesson. */
function withStorageKeys(lesson: Lesson): Lesson {
  const seen = new Map<number, number>();
  return mapBlocks(lesson, (block) => {
    if (block.kind === 'prose') return block;
    const sum = checksum([lesson.title, block.tag, Object.entries(block.attributes).sort()]);
    seen.set(sum, (seen.get(sum) ?? 0) + 1);
    const key = `bezier-lesson:${sum}:${seen.get(sum)}`;
    return { ...block, attributes: { 'storage-key': key, ...block.attributes } };
  });
}

/** One page that needs nothing else, keeps the student's work and adds up the score. */
export const html: Export = {
  suffix: '.html',
  async write(lesson, { script }) {
    const files = figuresOf(lesson).length ? ['bezier-elements.js', 'lesson.js'] : [];
    const scripts = (await Promise.all(files.map(script))).map(inlineScript).join('\n');
    const page = lessonPage(withStorageKeys(lesson), { lang: languageOf(lesson) }, scripts);
    return { bytes: strToU8(page), notes: [] };
  },
};
