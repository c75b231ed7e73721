import type { Sections } from '../../../strings/table.js';
import { choice, choices, flag, number, option, setting, text, type Field } from './fields.js';

/** What every scene holds. A scene is plain data and is never changed in place. */
export interface Scene {
  show: string[];
  /** Null leaves the choice to the element. */
  controls: string[] | null;
  readonly: boolean;
  fixedCount: boolean;
  snap: number;
  label: string;
  theme: 'auto' | 'light' | 'dark';
}

export type Fields<S> = { [Name in keyof S]-?: Field<S[Name]> };

/** Everything about one kind of scene that needs no browser. */
export interface Model<S extends Scene> {
  tag: string;
  /** The element's own sections of the string table, the most specific first. */
  strings: Sections;
  layers: readonly string[];
  fields: Fields<S>;
  /** What a bare tag shows. */
  initial: S;
  presets: Record<string, Partial<S> | (() => Partial<S>)>;
  /** Reads the `points` attribute, a `src`, or text that was opened, dropped or pasted. */
  read(text: string): Partial<S>;
  /**
   * Makes the fields of `scene` agree, after those in `given` were set from outside: it adapts the
   * ones that were not given, and fails if the given ones contradict each other.
   */
  settle(scene: S, given: Partial<S>): S;
  /** The fields to keep first when the given ones contradict each other. By default, the geometry. */
  essential?: (keyof S)[];
  /** The number that `fixed-count` holds still. */
  count(scene: S): number;
}

/** The controls that every element has, beside its own tools and a chip for each layer. */
export const SHARED_CONTROLS = ['layers', 'presets', 'history', 'menu'];

export const sharedInitial: Scene = {
  show: [],
  controls: null,
  readonly: false,
  fixedCount: false,
  snap: 0,
  label: '',
  theme: 'auto',
};

export function sharedFields(layers: readonly string[], tools: readonly string[]): Fields<Scene> {
  const names = [...new Set([...tools, ...layers, ...SHARED_CONTROLS])];
  return {
    show: setting(choices(layers)),
    controls: { ...option((value) => (value === null ? null : choices(names)(value))), names },
    readonly: option(flag),
    fixedCount: option(flag),
    snap: option(number(0)),
    label: option(text),
    theme: option(choice(['auto', 'light', 'dark'])),
  };
}

export const attributeName = (field: string): string =>
  field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const fieldNames = <S extends Scene>(
  model: Model<S>,
  ...roles: Field<unknown>['role'][]
): (keyof S & string)[] =>
  (Object.keys(model.fields) as (keyof S & string)[]).filter((name) =>
    roles.includes(model.fields[name].role),
  );

export const pick = <S>(scene: S, names: (keyof S)[]): Partial<S> =>
  Object.fromEntries(names.map((name) => [name, scene[name]])) as Partial<S>;

/** Lists go entry by entry: an edit shares most of them, and a large model is slow to write out. */
export const same = (a: unknown, b: unknown): boolean =>
  a === b ||
  (Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((entry, i) => same(entry, b[i]))
    : JSON.stringify(a) === JSON.stringify(b));

export const withGiven = <S extends Scene>(model: Model<S>, scene: S, given: Partial<S>): S =>
  model.settle({ ...scene, ...given }, given);

/** The scene that a preset names; with no name, that of a bare tag. */
export function presetScene<S extends Scene>(model: Model<S>, name: unknown): S {
  if (!name) return model.initial;
  const preset = model.presets[choice(Object.keys(model.presets))(name)];
  return withGiven(model, model.initial, typeof preset === 'function' ? preset() : preset);
}
