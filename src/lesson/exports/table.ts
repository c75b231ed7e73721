import { fail, quote } from '../../core/error.js';
import { checkLesson } from '../check.js';
import { figuresOf, type Lesson } from '../lesson.js';
import { MAX_VARIANTS } from '../limits.js';
import type { Export, Exported, ExportOptions } from './export.js';
import { html } from './html.js';
import { wholeKit } from './kit.js';
import { moodleBook } from './moodle-book.js';
import { moodleQuiz } from './moodle-quiz/bank.js';
import { scorm } from './scorm.js';

export const EXPORTS: Record<string, Export> = {
  html,
  scorm,
  'moodle-book': moodleBook,
  'moodle-quiz': moodleQuiz,
};

export function exportNamed(name: string): Export {
  if (Object.hasOwn(EXPORTS, name)) return EXPORTS[name];
  return fail(
    `${quote(name)} is not an export. The choices are: ${Object.keys(EXPORTS).join(', ')}.`,
  );
}

/** Checks the lesson and the options, and then writes. */
export async function exportLesson(
  lesson: Lesson,
  name: string,
  options: ExportOptions,
): Promise<Exported> {
  const { variants = 1, passMark = 0 } = options;
  if (!(Number.isInteger(variants) && variants >= 1 && variants <= MAX_VARIANTS)) {
    fail(`The number of variants must be a whole number from 1 to ${MAX_VARIANTS}.`);
  }
  if (!(passMark >= 0 && passMark <= 100)) fail('The pass mark must be from 0 to 100.');
  const chosen = exportNamed(name);
  const advice = checkLesson(lesson);
  const tags = figuresOf(lesson).map(({ tag }) => tag);
  const script = (file: string): Promise<string> =>
    file === 'bezier-elements.js' ? wholeKit(tags, options.script) : options.script(file);
  const { bytes, notes } = await chosen.write(lesson, { ...options, script });
  return { bytes, notes: [...advice, ...notes] };
}
