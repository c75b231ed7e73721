import { strToU8 } from 'fflate';
import { fail } from '../../../core/error.js';
import type { TaskName } from '../../../core/exercise/tasks/table.js';
import { checkLimit } from '../../../core/limits.js';
import type { Files } from '../../../embed/zip.js';
import { isOwn } from '../../../scenes/exercise/quiz.js';
import { sheetsOf, type Sheet } from '../../../scenes/exercise/sheet.js';
import { lms } from '../../../strings/lms.js';
import { wordsFor } from '../../../strings/words.js';
import { atLine, exercisesOf, languageOf, type Figure } from '../../lesson.js';
import { titleOf } from '../../page/document.js';
import { renderProse } from '../../render.js';
import type { Export } from '../export.js';
import { sizeNotes, storeIn } from '../upload.js';
import { bankQuestion, type Setting } from './question.js';
import { ATTACHED, bankXml, categoryXml, questionXml, type RichText } from './xml.js';

const DEFAULT_VARIANTS = 10;
const MAX_BANK_QUESTIONS = 2000;

/** Some seeds give the same question, so a few more are tried. */
const SPARE_SEEDS = 10;

/** What tells one version from another. A question to be judged by eye differs only in its picture. */
const identityOf = ({ prompt, givens, rows, choices, picture }: Sheet): string =>
  JSON.stringify([prompt, givens, rows, choices, choices.length && picture(false)]);

/** Only points in the plane can be dragged in a question, so those in space are typed. */
function settableSheets(attributes: Figure['attributes'], lang: string): Sheet[] {
  const sheets = sheetsOf(attributes, lang);
  const isInSpace = ({ entry, board, refusal }: Sheet): boolean =>
    entry === 'drag' && !board && !refusal;
  if (!sheets.some(isInSpace)) return sheets;
  const typed = sheetsOf({ ...attributes, entry: 'type' }, lang);
  return sheets.map((sheet, round) => (isInSpace(sheet) ? typed[round] : sheet));
}

/** For each round of an exercise, up to `count` different versions. An author's seed gives the first. */
function versionsOf({ attributes }: Figure, stem: string, count: number, lang: string): Sheet[][] {
  const rounds: Map<string, Sheet>[] = [];
  const seed = attributes.seed || stem;
  for (let tried = 0, misses = 0; misses < SPARE_SEEDS; tried++) {
    const sheets = settableSheets({ ...attributes, seed: tried ? `${seed} ${tried}` : seed }, lang);
    misses++;
    for (const [round, sheet] of sheets.entries()) {
      const versions = (rounds[round] ??= new Map());
      if (versions.size === count || versions.has(identityOf(sheet))) continue;
      versions.set(identityOf(sheet), sheet);
      misses = 0;
    }
    if (rounds.every(({ size }) => size === count)) break;
  }
  return rounds.map((versions) => [...versions.values()]);
}

/** A cue has no figure to move here, so it is left as its text. */
function promptOf({ content, contentLine }: Figure, lang: string): RichText | undefined {
  const files: Files = {};
  const html = renderProse(content, contentLine, { lang, store: storeIn(files, ATTACHED) });
  const plain = html.replace(/<a [^>]*class="bezier-cue"[^>]*>(.*?)<\/a>/gs, '$1');
  return plain ? { html: plain, files } : undefined;
}

/** One category's questions, and what the teacher should know of them. */
function roundEntries(
  versions: Sheet[],
  path: [lesson: string, exercise: string],
  wanted: number,
  setting: Setting,
): { entries: string[]; note?: string } {
  const markable = versions.filter(({ refusal }) => !refusal);
  const [{ task, refusal }] = versions;
  if (!markable.length) {
    return {
      entries: [],
      note: `The task "${task}" was left out: Moodle cannot mark it. ${refusal}`,
    };
  }
  const questions = markable.map((sheet, index) =>
    questionXml(`${path[1]} (${index + 1})`, bankQuestion(sheet, setting)),
  );
  const made = markable.length === 1 ? 'one version' : `${markable.length} versions`;
  const note = isOwn(task as TaskName)
    ? 'Your own question has one version, so every student gets the same.'
    : `The task "${task}" has ${made}, not ${wanted}: its givens allow no more.`;
  return { entries: [categoryXml(path), ...questions], ...(markable.length < wanted && { note }) };
}

/** Moodle XML, with a category for each question of the lesson and its versions inside. */
export const moodleQuiz: Export = {
  suffix: '-questions.xml',
  async write(lesson, { script, variants = DEFAULT_VARIANTS }) {
    const exercises = exercisesOf(lesson);
    if (!exercises.length) fail('The lesson has no exercise to put in a question bank.');
    const lang = languageOf(lesson);
    const title = titleOf(lesson, lang);
    const dragScript = await script('moodle-question.js');
    const [entries, notes]: string[][] = [[], []];
    let count = 0;

    for (const [index, exercise] of exercises.entries()) {
      atLine(exercise.line, () => {
        const rounds = versionsOf(exercise, `${title} ${index}`, variants, lang);
        checkLimit((count += rounds.flat().length), MAX_BANK_QUESTIONS, 'questions in a bank');
        const words = wordsFor((exercise.attributes.lang || lang).toLowerCase(), { lms });
        const setting = { words, script: dragScript, prompt: promptOf(exercise, lang) };
        // Moodle sorts categories by name.
        const numberOf = (place: number, { length }: unknown[]): string =>
          `${place + 1}`.padStart(`${length}`.length, '0');
        for (const [round, versions] of rounds.entries()) {
          const part = rounds.length > 1 ? `.${numberOf(round, rounds)}` : '';
          const name = `${numberOf(index, exercises)}${part} ${versions[0].title}`;
          const made = roundEntries(versions, [title, name], variants, setting);
          entries.push(...made.entries);
          if (made.note) notes.push(`Line ${exercise.line}: ${made.note}`);
        }
      });
    }
    if (!entries.length) fail(`No question is left for the bank. ${notes.join(' ')}`);
    const bytes = strToU8(bankXml(entries));
    const size = sizeNotes(bytes, 'Ask for fewer variants, or split the lesson.');
    return { bytes, notes: [...new Set(notes), ...size] };
  },
};
