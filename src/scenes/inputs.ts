import type { Notify } from './fields.js';
import {
  attributeName,
  publicNames,
  pick,
  presetScene,
  withGiven,
  type Model,
  type Scene,
} from './model.js';
import { fromText, readNamed } from './state.js';

/** Attribute texts and property values by name. Undefined takes an earlier one back. */
export type Batch = Record<string, unknown>;

/** What a batch does to a scene, and what was wrong with it. */
export interface Outcome<S> {
  apply(scene: S): S;
  /** The data that it set beside the geometry, to be set again once a `src` has loaded. */
  data: Partial<S>;
  /** Both are complete once `apply` has run. */
  errors: Set<string>;
  notices: Set<string>;
}

/**
 * What the author set by attribute or property. Values wait until the scene is next needed and
 * are then read together, so that `weights` may be set before the `points` that it belongs to.
 */
export class Inputs<S extends Scene> {
  pending?: Batch;
  /** All that was set and not taken back. */
  readonly given: Batch = {};
  /** The valid settings and options among `given`. They outlast a change of preset or file. */
  readonly lasting: Partial<S> = {};
  /** The names among `given` whose values could not be read. */
  readonly refused = new Set<string>();
  #model: Model<S>;
  #preset: S;

  constructor(model: Model<S>) {
    this.#model = model;
    this.#preset = model.initial;
  }

  give(name: string, value: unknown): void {
    this.given[name] = (this.pending ??= {})[name] = value;
  }

  /**
   * Reads the pending batch. A bad value is reported and left out; the rest still apply. It is
   * `forgiving` of names that a script further down the page may yet register.
   */
  take(forgiving = false): Outcome<S> {
    const model = this.#model;
    const batch = this.pending ?? {};
    this.pending = undefined;
    const errors = new Set<string>();
    const notices = new Set<string>();
    const notify: Notify = (more = []) => more.forEach((notice) => notice && notices.add(notice));
    const attempt = <T>(read: () => T, quiet?: boolean): T | undefined => {
      try {
        return read();
      } catch (error) {
        if (!quiet) errors.add((error as Error).message);
      }
    };

    const named = (): S => readNamed('preset', () => presetScene(model, batch.preset));
    const preset = 'preset' in batch ? attempt(named) : undefined;
    if (preset) this.#preset = preset;

    const { points } = batch;
    const isText = typeof points === 'string' || (points && !('points' in model.fields));
    const given: Partial<S> = {};
    const data: Partial<S> = {};
    for (const name of publicNames(model)) {
      if (!(name in batch) || (name === 'points' && isText)) continue;
      const { role, restore } = model.fields[name];
      const read = (forgiving && restore) || model.fields[name].read;
      const value = batch[name];
      this.refused.add(name);
      attempt(() => {
        given[name] =
          value === undefined ? this.#preset[name] : readNamed(name, () => read(value, notify));
        this.refused.delete(name);
        if (value === undefined) Reflect.deleteProperty(this.lasting, name);
        else if (name !== 'points') (role === 'data' ? data : this.lasting)[name] = given[name];
      });
    }

    const text = isText ? (typeof points === 'string' ? points : JSON.stringify(points)) : null;
    const withText = (scene: S, also?: Partial<S>): S => {
      if (text === null) return withGiven(model, scene, also ?? {});
      const opened = fromText(model, scene, text, also);
      notify(opened.notices);
      return opened.scene;
    };

    const apply = (before: S): S => {
      let scene: S = preset ? { ...(preset as S), ...this.lasting } : before;
      let fault: string;
      try {
        const whole = withText(scene, given);
        notify(model.notices?.(whole, given));
        return whole;
      } catch (error) {
        fault = (error as Error).message;
      }
      // Salvage what can stand. The errors of these tries would only repeat the first.
      const salvage = (names: (keyof S)[]): void => {
        for (const name of names.filter((name) => name in given)) {
          const one = pick(given as S, [name]);
          scene = attempt(() => withGiven<S>(model, scene, one), true) ?? scene;
        }
      };
      salvage(model.essential ?? []);
      const alone = attempt(() => withText(scene), true);
      // With a file on its way, the data is judged once that has arrived.
      if (!batch.src) errors.add(alone || text === null ? fault : `points: ${fault}`);
      scene = alone ?? scene;
      salvage(Object.keys(given) as (keyof S)[]);
      return scene;
    };
    return { apply, data, errors, notices };
  }
}

/** Inputs that say where a scene comes from or goes, and are not part of it. */
const SOURCES = ['points', 'src', 'preset', 'storageKey', 'name'];

/** All that an element takes, by the names of its properties. */
export const inputNames = <S extends Scene>(model: Model<S>): string[] => [
  ...new Set([...SOURCES, ...publicNames(model)]),
];

/** The scene that these attributes make of `base`. Those that the scene lacks are ignored. */
export function sceneFrom<S extends Scene>(
  model: Model<S>,
  attributes: Record<string, unknown>,
  base = model.initial,
): { scene: S; errors: string[]; notices: string[] } {
  const inputs = new Inputs(model);
  for (const name of inputNames(model)) {
    const value = attributes[attributeName(name)] ?? attributes[name];
    if (value !== undefined) inputs.give(name, value);
  }
  const { apply, errors, notices } = inputs.take();
  return { scene: apply(base), errors: [...errors], notices: [...notices] };
}
