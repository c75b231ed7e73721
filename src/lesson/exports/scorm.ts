import { LEFT_OUT, scormScripts, scormZip } from '../../embed/scorm/package.js';
import { isFixed, roundCount, type Quiz } from '../../scenes/exercise/quiz.js';
import { checkFigure } from '../check.js';
import {
  exercisesOf,
  isExercise,
  languageOf,
  mapBlocks,
  type Figure,
  type Lesson,
} from '../lesson.js';
import { lessonPage, titleOf } from '../page/document.js';
import type { Export } from './export.js';
import { sizeNotes, SMALLER_LESSON } from './upload.js';

/** The marks of this many exercises fit in what SCORM keeps, whatever the answers. */
const MOST_EXERCISES = 100;

/** A lone question that came back after its solution would give away its mark. */
function withoutRestart(figure: Figure): Figure['attributes'] {
  if (!isExercise(figure) || 'controls' in figure.attributes) return {};
  const quiz = checkFigure(figure) as Quiz;
  return isFixed(quiz) && roundCount(quiz) === 1 ? { controls: 'check solution history' } : {};
}

const forPackage = (lesson: Lesson): Lesson =>
  mapBlocks(lesson, (block) => {
    if (block.kind === 'prose') return block;
    const kept = Object.entries(block.attributes).filter(([name]) => !LEFT_OUT.includes(name));
    return { ...block, attributes: { ...Object.fromEntries(kept), ...withoutRestart(block) } };
  });

function notesOn(lesson: Lesson, passMark?: number): string[] {
  const { length } = exercisesOf(lesson);
  if (length > MOST_EXERCISES) {
    return [
      `With more than ${MOST_EXERCISES} exercises, a student's work may not fit in what SCORM keeps. Split the lesson.`,
    ];
  }
  return length || passMark === undefined
    ? []
    : ['The lesson has no exercise, so the pass mark has no effect.'];
}

/** The lesson as one SCORM 1.2 activity, with one score over all its exercises. */
export const scorm: Export = {
  suffix: '-scorm.zip',
  async write(lesson, { script, passMark }) {
    const lang = languageOf(lesson);
    // The score line comes last, once the work has been restored.
    const scripts = `${scormScripts(passMark)}\n<script src="lesson.js"></script>`;
    const files = {
      'index.html': lessonPage(forPackage(lesson), { lang, followsScheme: true }, scripts),
      'lesson.js': await script('lesson.js'),
    };
    const texts = { script: await script('bezier-elements.js'), runtime: await script('scorm.js') };
    const bytes = scormZip({ title: titleOf(lesson, lang), ...texts }, files);
    return { bytes, notes: [...notesOn(lesson, passMark), ...sizeNotes(bytes, SMALLER_LESSON)] };
  },
};
