import { BezierError, fail, quote } from '../core/error.js';
import { parseJSON, toAttribute } from './fields.js';
import {
  attributeName,
  fieldNames,
  pick,
  publicNames,
  same,
  withGiven,
  type Model,
  type Scene,
} from './model.js';

const STATE_VERSION = 1;

/** A whole scene as plain JSON. `type` is the tag that it belongs to. */
export interface SceneState {
  version: number;
  type?: string;
  [field: string]: unknown;
}

export const toState = <S extends Scene>(model: Model<S>, scene: S): SceneState => ({
  version: STATE_VERSION,
  type: model.tag,
  ...pick(
    scene,
    fieldNames(model, 'data', 'setting').filter(
      (name) => !model.fields[name].sparse || scene[name] !== null,
    ),
  ),
});

/** Puts the name of the attribute in front of the cause. */
export function readNamed<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new BezierError(`${attributeName(name)}: ${(error as Error).message}`);
  }
}

/** Checks that `value`, an object or its JSON, is a state that this release can open for `tag`. */
function checkState(value: unknown, tag: string): SceneState {
  const state = (typeof value === 'string' ? parseJSON(value) : value) as SceneState | null;
  const version = state?.version as number;
  if (version > STATE_VERSION) {
    fail(`This was saved in a newer format, version ${version}. Update the script to open it.`);
  }
  if (version !== STATE_VERSION) fail('This is not a saved scene: it has no "version": 1.');
  if ((state!.type ?? tag) !== tag)
    fail(`This was saved from ${quote(state!.type)}, not "${tag}".`);
  return state!;
}

/** Opens a state over `scene`, whose options stay. It takes all of the state or fails. */
export function fromState<S extends Scene>(model: Model<S>, scene: S, value: unknown): S {
  const state = checkState(value, model.tag);
  const given: Partial<S> = {};
  for (const name of fieldNames(model, 'data', 'setting')) {
    if (state[name] === undefined) continue;
    const { read, restore = read } = model.fields[name];
    given[name] = readNamed(name, () => restore(state[name]));
  }
  const cleared = fieldNames(model, 'data', 'trace').filter((name) => !model.fields[name].sparse);
  return withGiven(model, { ...scene, ...pick(model.initial, cleared) }, given);
}

const looksLikeState = (text: string): boolean => /^\s*{/.test(text) && /"version"\s*:/.test(text);

/** Opens a saved state, or geometry in any notation. `also` is given together with the geometry. */
export function fromText<S extends Scene>(
  model: Model<S>,
  scene: S,
  text: string,
  also: Partial<S> = {},
): { scene: S; notices: string[] } {
  if (looksLikeState(text))
    return { scene: withGiven(model, fromState(model, scene, text), also), notices: [] };
  const { notices = [], ...read } = model.read(text);
  return { scene: withGiven(model, scene, { ...read, ...also }), notices };
}

/** The fewest attributes that make a bare tag show `scene`. */
export function toAttributes<S extends Scene>(model: Model<S>, scene: S): Record<string, string> {
  const names = publicNames(model);
  const differing = (from: S): typeof names =>
    names.filter((name) => !same(scene[name], from[name]));
  let needed = differing(model.initial);
  try {
    // Giving one field may change another from its default, which then has to be given too.
    needed = [...needed, ...differing(withGiven(model, model.initial, pick(scene, needed)))];
  } catch {
    needed = names;
  }
  return Object.fromEntries(
    needed.map((name) => [attributeName(name), toAttribute(name, scene[name])]),
  );
}
