import { exerciseModel as exercise } from '../../src/scenes/exercise/model.js';
import type { Model, Scene } from '../../src/scenes/model.js';
import { SCENES } from '../../src/scenes/all.js';
import { shared } from '../../src/strings/sections.js';
import { wordsFor, type Words } from '../../src/strings/words.js';
import { KINDS } from '../kinds.js';
import type { Choice } from './widgets.js';

const MODELS = [...SCENES.map(({ model }) => model), exercise] as unknown as Model<Scene>[];

export const EXERCISE = exercise.tag;

export const SCENE_KINDS = KINDS.filter(({ tag }) => tag !== EXERCISE).map(
  ({ tag, name }): Choice => [tag, name],
);

export const modelOf = (tag: string): Model<Scene> => MODELS.find((model) => model.tag === tag)!;

export const wordsOf = (tag: string): Words => wordsFor('en', { ...modelOf(tag).strings, shared });

/** Layers, presets or tasks, called what the element calls them. */
export const choicesOf = (tag: string, names: readonly string[]): Choice[] =>
  names.map((name) => [name, wordsOf(tag).name(name)]);
