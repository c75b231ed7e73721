/// <reference types="node" />
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fail, quote } from '../../core/error.js';
import { checkSize, decodeText } from '../../core/formats/decode.js';
import { gatherFiles } from '../gather.js';
import type { Lesson } from '../lesson.js';
import { parseLesson } from '../parse.js';

function readFile(path: string, name: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) fail(`There is no file ${quote(name)}.`);
  checkSize(stats.size);
  return readFileSync(path);
}

/** A lesson may come from anyone, so it must not pack the teacher's other files for students. */
function readWithin(folder: string, name: string): Uint8Array {
  const path = resolve(folder, name);
  const bytes = readFile(path, name);
  const way = relative(realpathSync(folder), realpathSync(path));
  if (way.split(sep)[0] === '..' || isAbsolute(way)) {
    fail(
      `${quote(name)} is outside the lesson's folder. Move it there, or into a folder within it.`,
    );
  }
  return bytes;
}

/** The lesson in a file, with the pictures and geometry that it names. */
export const readLesson = (path: string): Lesson =>
  gatherFiles(parseLesson(decodeText(readFile(path, path))), (name) =>
    readWithin(dirname(path), name),
  );
