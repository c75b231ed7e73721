import { readFile } from 'node:fs/promises';
import { exportLesson } from '../../src/lesson/exports/table.js';
import { parseLesson } from '../../src/lesson/parse.js';

const built = (file) => readFile(new URL(`../../dist/${file}`, import.meta.url), 'utf8');

/** A lesson's export, with the built scripts unless `options` has another `script`. */
export const exported = (source, to, options = {}) =>
  exportLesson(parseLesson(source), to, { script: built, ...options });
