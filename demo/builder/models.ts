import { EXERCISE_TAG } from '../../src/lesson/lesson.js';
import { modelOf } from '../../src/lesson/models.js';
import { shared } from '../../src/strings/sections.js';
import { wordsFor, type Words } from '../../src/strings/words.js';
import { KINDS } from '../kinds.js';
import type { Choice } from './widgets.js';

export const SCENE_KINDS = KINDS.filter(({ tag }) => tag !== EXERCISE_TAG).map(
  ({ tag, name }): Choice => [tag, name],
);

export const wordsOf = (tag: string): Words => wordsFor('en', { ...modelOf(tag).strings, shared });

/** Layers, presets or tasks, called what the element calls them. */
export const choicesOf = (tag: string, names: readonly string[]): Choice[] =>
  names.map((name) => [name, wordsOf(tag).name(name)]);
