import type { Sections } from '../strings/table.js';
import { choice, flag, number, option, text, type Field } from './fields.js';

/** What every scene holds. A scene is plain data and is never changed in place. */
export interface Scene {
  show: string[];
  /** Null leaves the choice to the scene. */
  controls: string[] | null;
  readonly: boolean;
  fixedCount: boolean;
  snap: number;
  label: string;
  theme: 'auto' | 'light' | 'dark';
  numbers: 'decimal' | 'exact';
}

export type Fields<S> = { [Name in keyof S]-?: Field<S[Name]> };

type Role = Field<unknown>['role'];

/** What a reader makes of a text, and what it has to say about anything skipped or ambiguous. */
export type Reading<S> = Partial<S> & { notices?: string[] };

/** What one kind of scene holds, and how that is read and kept consistent. */
export interface Model<S extends Scene> {
  tag: string;
  /** The scene's own sections of the string table, the most specific first. */
  strings: Sections;
  /** The built-in layers. */
  layers: readonly string[];
  fields: Fields<S>;
  /** What a bare tag shows. */
  initial: S;
  presets: Record<string, Partial<S> | (() => Partial<S>)>;
  /** Reads the `points` attribute, a `src`, or text that was opened, dropped or pasted. */
  read(text: string): Reading<S>;
  /**
   * Makes the fields of `scene` agree, after those in `given` were set from outside: it adapts the
   * ones that were not given, and fails if the given ones contradict each other.
   */
  settle(scene: S, given: Partial<S>): S;
  /** What is doubtful about fields that were set from outside, though they were taken. */
  notices?(scene: S, given: Partial<S>): (string | false)[];
  /** Has the last word on an edit, and fails if the student may not make it. */
  admit?(before: S, next: S, byStudent: boolean): S;
  /** The fields to keep first when the given ones contradict each other. By default, the geometry. */
  essential?: (keyof S)[];
  /** A drop or a paste may not replace it. */
  isSealed?: boolean;
  /** The number that `fixed-count` holds still. */
  count(scene: S): number;
}

export const sharedInitial: Scene = {
  show: [],
  controls: null,
  readonly: false,
  fixedCount: false,
  snap: 0,
  label: '',
  theme: 'auto',
  numbers: 'decimal',
};

/** All but `show` and `controls`, whose names depend on the scene. */
export const sharedFields: Fields<Omit<Scene, 'show' | 'controls'>> = {
  readonly: option(flag),
  fixedCount: option(flag),
  snap: option(number(0)),
  label: option(text),
  theme: option(choice(['auto', 'light', 'dark'])),
  numbers: option(choice(['decimal', 'exact'])),
};

/** Whether points may be added and removed. */
export const countIsFree = (scene: Scene): boolean => !scene.readonly && !scene.fixedCount;

/** Whether the author has left a control in. */
export const allows = ({ controls }: Scene, name: string): boolean =>
  controls?.includes(name) ?? true;

/** The fields that are attributes. */
export const publicNames = <S extends Scene>(model: Model<S>): (keyof S & string)[] =>
  fieldNames(model, 'data', 'setting', 'option');

export const attributeName = (field: string): string =>
  field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const fieldNames = <S extends Scene>(
  model: Model<S>,
  ...roles: Role[]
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

export const differs = <S extends Scene>(model: Model<S>, a: S, b: S, role: Role): boolean =>
  fieldNames(model, role).some((name) => !same(a[name], b[name]));

/** A trace belongs to the edit that left it, and goes with the next change of data. */
export function withoutOldTraces<S extends Scene>(model: Model<S>, before: S, next: S): S {
  const old = fieldNames(model, 'trace').filter(
    (name) => next[name] === before[name] && next[name] !== model.initial[name],
  );
  return old.length && differs(model, before, next, 'data')
    ? { ...next, ...pick(model.initial, old) }
    : next;
}

export const withGiven = <S extends Scene>(model: Model<S>, scene: S, given: Partial<S>): S =>
  withoutOldTraces(model, scene, model.settle({ ...scene, ...given }, given));

/** The scene that a preset names; with no name, that of a bare tag. */
export function presetScene<S extends Scene>(model: Model<S>, name: unknown): S {
  if (!name) return model.initial;
  const preset = model.presets[choice(Object.keys(model.presets))(name)];
  return withGiven(model, model.initial, typeof preset === 'function' ? preset() : preset);
}
