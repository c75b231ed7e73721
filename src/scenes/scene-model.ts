import { needsWholeKit } from '../core/error.js';
import type { Projection, Viewport } from '../render/plane/viewport.js';
import { shared } from '../strings/shared.js';
import { wordsFor, type Words } from '../strings/words.js';
import { isActive, type Feature } from './feature.js';
import { choices, option, text, wordsOf, type Field } from './fields.js';
import { sharedFields, sharedInitial, type Fields, type Model, type Scene } from './model.js';
import { registeredLayers } from './registry.js';

/** A scene that is drawn. */
export interface DrawnScene extends Scene {
  sync: string;
  /** The names of the points that are lit. */
  highlight: string[];
}

/** A scene is its fields and one ordered list of features. */
export interface SceneModel<
  S extends DrawnScene,
  View extends Projection = Viewport,
> extends Model<S> {
  /** In the order of painting, of the readout and of the toolbar. */
  features: Feature<S, View>[];
  /** The layers that have a chip in the toolbar unless the author chooses. */
  chips(scene: S): string[];
  /** Some of its features are absent. */
  isLean: boolean;
}

/** A model as it is written: without the fields of `Base`, which every scene of its sort has. */
export interface Definition<
  S extends Base,
  Base extends DrawnScene,
  View extends Projection,
> extends Omit<SceneModel<S, View>, 'layers' | 'isLean' | 'fields' | 'initial'> {
  fields: Fields<Omit<S, keyof Base>>;
  initial: Omit<S, keyof Base> & Partial<Base>;
}

/** The controls that every scene has, beside its features' tools and a chip for each layer. */
export const SHARED_CONTROLS = ['layers', 'presets', 'fit-view', 'history', 'menu'];

export const layerNames = (features: { name?: string }[]): string[] => [
  ...new Set(features.flatMap(({ name }) => name ?? [])),
];

export function sceneModel<S extends DrawnScene, View extends Projection>(
  definition: Definition<S, DrawnScene, View>,
): SceneModel<S, View> {
  const { tag, features } = definition;
  const layers = layerNames(features);
  const tools = features.flatMap((feature) => Object.keys(feature.tools ?? {}));
  const controls = [...new Set([...tools, ...layers, ...SHARED_CONTROLS])];
  // Stored work may name a layer that this page has not registered.
  const named = (role: 'setting' | 'option', names: string[]): Field<string[]> => ({
    role,
    names,
    read: (value) => choices([...names, ...layerNames(registeredLayers(tag))])(value),
    restore: wordsOf((name) => text(name).toLowerCase()),
  });
  const offer = named('option', controls);
  const fields = {
    show: named('setting', layers),
    controls: { ...offer, read: (value: unknown) => (value === null ? null : offer.read(value)) },
    ...sharedFields,
    sync: option(text),
    highlight: option(wordsOf(text)),
    ...definition.fields,
  } as Fields<S>;
  const initial = {
    ...sharedInitial,
    sync: '',
    highlight: [],
    ...definition.initial,
  } as unknown as S;
  const absent = features.filter(({ isAbsent }) => isAbsent);
  const settle = (scene: S, given: Partial<S>): S =>
    absent.some((feature) => isActive(feature, scene))
      ? needsWholeKit()
      : definition.settle(scene, given);
  return { ...definition, layers, fields, initial, settle, isLean: absent.length > 0 };
}

/** A scene's words in a language. */
export const wordsOfScene = <S extends Scene>(model: Model<S>, scene: S, language: string): Words =>
  wordsFor(language.toLowerCase() || 'en', { ...model.strings, shared }, scene.numbers === 'exact');
