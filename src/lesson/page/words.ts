import { lesson } from '../../strings/sections.js';
import { wordsFor, type Words } from '../../strings/words.js';

export const lessonWords = (language: string): Words =>
  wordsFor(language.toLowerCase(), { lesson });
