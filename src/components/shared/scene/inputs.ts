import { fieldNames, pick, presetScene, withGiven, type Model, type Scene } from './model.js';
import { fromText, readNamed } from './state.js';

/** Attribute texts and property values by name. Undefined takes an earlier one back. */
export type Batch = Record<string, unknown>;

/** What a batch does to a scene, and what was wrong with it. */
export interface Outcome<S> {
  apply(scene: S): S;
  /** The data that it set beside the geometry, to be set again once a `src` has loaded. */
  data: Partial<S>;
  errors: Set<string>;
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
  #model: Model<S>;
  #preset: S;

  constructor(model: Model<S>) {
    this.#model = model;
    this.#preset = model.initial;
  }

  give(name: string, value: unknown): void {
    this.given[name] = (this.pending ??= {})[name] = value;
  }

  /** Reads the pending batch. A bad value is reported and left out; the rest still apply. */
  take(): Outcome<S> {
    const model = this.#model;
    const batch = this.pending!;
    this.pending = undefined;
    const errors = new Set<string>();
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
    for (const name of fieldNames(model, 'data', 'setting', 'option')) {
      if (!(name in batch) || (name === 'points' && isText)) continue;
      const { role, read } = model.fields[name];
      const value = batch[name];
      attempt(() => {
        given[name] = value === undefined ? this.#preset[name] : readNamed(name, () => read(value));
        if (value === undefined) Reflect.deleteProperty(this.lasting, name);
        else if (name !== 'points') (role === 'data' ? data : this.lasting)[name] = given[name];
      });
    }

    const text = isText ? (typeof points === 'string' ? points : JSON.stringify(points)) : null;
    const withText = (scene: S, also?: Partial<S>): S =>
      text === null
        ? withGiven(model, scene, also ?? {})
        : readNamed('points', () => fromText(model, scene, text, also));

    const apply = (before: S): S => {
      let scene: S = preset ? { ...(preset as S), ...this.lasting } : before;
      // With a file on its way, the data is judged once that has arrived.
      const whole = attempt(() => withText(scene, given), !!batch.src);
      if (whole) return whole;
      // Salvage what can stand. The errors of these tries would only repeat the first.
      const salvage = (names: (keyof S)[]): void => {
        for (const name of names.filter((name) => name in given)) {
          const one = pick(given as S, [name]);
          scene = attempt(() => withGiven<S>(model, scene, one), true) ?? scene;
        }
      };
      salvage(model.essential ?? []);
      scene = attempt(() => withText(scene), true) ?? scene;
      salvage(Object.keys(given) as (keyof S)[]);
      return scene;
    };
    return { apply, data, errors };
  }
}
