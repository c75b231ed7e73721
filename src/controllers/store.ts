import { loadBeside } from '../add-ons.js';
import { fail, NEEDS_WHOLE_KIT, quote } from '../core/error.js';
import type { Words } from '../strings/words.js';
import { History } from '../scenes/history.js';
import { Inputs } from '../scenes/inputs.js';
import {
  differs,
  fieldNames,
  pick,
  withoutOldTraces,
  type Model,
  type Scene,
} from '../scenes/model.js';
import { fetchText, textOf } from './source.js';
import { fromState, fromText, toState } from '../scenes/state.js';
import { StorageSlot } from './storage.js';

export interface StoreListener {
  words(): Words;
  changed(): void;
  /** The scene has come to rest and is worth submitting with a form. */
  rested(): void;
  emit(type: string, detail: object): void;
}

export interface CommitOptions {
  /** Made by the page's code: it fires no event and `readonly` does not stop it. */
  fromCode?: boolean;
  /** Undone together with the edit before, as the repeats of a held key are. */
  merge?: boolean;
  /** The view should fit the new geometry. */
  replaced?: boolean;
}

/** Holds an element's scene. Every change, from the author or the student, goes through here. */
export class SceneStore<S extends Scene> {
  readonly history = new History<S>();
  readonly inputs: Inputs<S>;
  error: string | null = null;
  /** What a reader skipped or found ambiguous in the last thing that it read. */
  notice: string | null = null;
  loading?: AbortController;
  /** A lean script is fetching what it lacks. */
  awaitedKit?: Promise<void>;
  /** Counts the times that the geometry was new, not an edit of what was there. */
  generation = 0;
  /** The scene from before the edit that is under way. */
  before?: S;
  #model: Model<S>;
  #listener: StoreListener;
  #scene: S;
  /** What `reset` returns to. */
  #authored: S;
  #storage = new StorageSlot();
  /** Something newer than the loading `src` is showing, and must stay. */
  #overtaken = false;
  #hasAskedForKit = false;

  constructor(model: Model<S>, listener: StoreListener) {
    this.#model = model;
    this.#listener = listener;
    this.#scene = this.#authored = model.initial;
    this.inputs = new Inputs(model);
  }

  get scene(): S {
    this.flush();
    return this.#scene;
  }

  /** The scene that the attributes and properties describe. */
  get authored(): S {
    return this.#authored;
  }

  /** Applies what the author has set since the last time. */
  flush(): void {
    const batch = this.inputs.pending;
    if (!batch) return;
    const { apply, data, errors, notices } = this.inputs.take(document.readyState !== 'complete');
    const untouched = this.#authored === this.#scene;
    const scene = apply(this.#scene);
    const message = [...errors].join(' ');
    this.#authored = untouched ? scene : apply(this.#authored);
    this.error = null;
    this.#replace(scene);
    if (['src', 'points', 'preset'].some((name) => name in batch)) this.#load(batch.src, data);
    if ('storageKey' in batch) this.#restore(batch.storageKey);
    this.notify([...notices]);
    if (message) this.#refuse(message, () => this.#giveAgain(Object.keys(batch)));
  }

  /** Changes settings with no event, no history and no saving, as an animation does. */
  adjust(settings: Partial<S>): void {
    this.#scene = { ...this.scene, ...settings };
    this.#listener.changed();
  }

  /** Shows a step of an edit that is still under way. */
  preview(next: S): void {
    const scene = this.scene;
    const edits = this.#dataNames().some((name) => next[name] !== scene[name]);
    if (edits && scene.readonly) return;
    const before = this.before ?? scene;
    this.#scene = edits ? this.#admitted(before, next) : next;
    this.before = before;
    this.#listener.changed();
    if (edits) this.#announce('bezier-input');
  }

  /** Ends an edit. Returns whether it changed any data. */
  commit(next: S = this.scene, { fromCode, merge, replaced }: CommitOptions = {}): boolean {
    const before = this.before ?? this.scene;
    const edits = this.#differs(before, next);
    if (edits && before.readonly && !fromCode) return false;
    if (edits && !replaced) next = this.#admitted(before, next, fromCode);
    if (edits && !(merge && this.history.past.length)) this.history.record(before, replaced);
    this.#rest(next, replaced, fromCode);
    return edits;
  }

  cancel(): void {
    const shown = this.scene;
    if (this.before) this.#scene = this.withDataOf(this.before);
    this.before = undefined;
    this.#listener.changed();
    // Those who followed the edit are taken back too.
    if (this.#differs(shown, this.#scene)) this.#announce('bezier-input');
  }

  travel(direction: 'undo' | 'redo', fromCode?: boolean): boolean {
    if (this.before || (this.scene.readonly && !fromCode)) return false;
    const [other, replaced] = this.history.travel(direction, this.scene) ?? [];
    // A preset or a file brings layers and a view of its own, which go when it goes.
    if (other)
      this.#rest(replaced ? this.withOptions(other) : this.withDataOf(other), replaced, fromCode);
    return !!other;
  }

  reset(fromCode?: boolean): void {
    this.flush();
    this.commit(this.#authored, { fromCode, replaced: true });
  }

  /** The current settings and options, with the data of `other`. */
  withDataOf(other: S): S {
    return { ...this.scene, ...pick(other, fieldNames(this.#model, 'data', 'trace')) };
  }

  /** `other`, with the options that the author has set as they are now. */
  withOptions(other: S): S {
    const options = fieldNames(this.#model, 'option').filter((name) => name in this.inputs.given);
    return { ...other, ...pick(this.scene, options) };
  }

  setState(state: unknown): void {
    this.attempt(() => {
      const scene = fromState(this.#model, this.scene, state);
      this.error = null;
      this.#overtaken = true;
      this.#replace(scene);
      this.#save();
    });
  }

  /** Takes up the work that another tab has stored, so that saving here does not erase it. */
  catchUp(): void {
    const stored = !this.before && this.#storage.news();
    if (stored) this.#adopt(stored, (theirs) => this.withDataOf(theirs));
  }

  /** Opens what the student chose, dropped or pasted, as an edit that can be undone. */
  async open(content: Blob | string): Promise<void> {
    try {
      const text = await textOf(content);
      if (!text.trim()) fail(this.#listener.words().say('empty'));
      const { scene, notices } = fromText(this.#model, this.scene, text);
      const next = this.#admitted(this.scene, scene);
      const [have, got] = [this.scene, next].map(this.#model.count);
      if (this.scene.fixedCount && have !== got)
        fail(this.#listener.words().say('countIsFixed', have, got));
      this.#overtaken = true;
      this.commit(next, { replaced: true });
      this.notify(notices);
    } catch (error) {
      this.#refuse((error as Error).message, () => this.open(content));
    }
  }

  /** Runs `action`, and reports its failure in the element instead of throwing into the page. */
  attempt(action: () => void, retry = (): unknown => this.attempt(action)): boolean {
    try {
      action();
      return true;
    } catch (error) {
      this.#refuse((error as Error).message, retry);
      return false;
    }
  }

  report(message: string | null): void {
    this.error = message;
    this.notice = null;
    this.#listener.changed();
    if (message) this.#listener.emit('bezier-error', { message });
  }

  notify(notices: string[]): void {
    if (!notices.length) return;
    this.notice = notices.join(' ');
    this.#listener.changed();
    for (const message of notices) this.#listener.emit('bezier-notice', { message });
  }

  /** Reports a failure, unless the whole kit can be fetched to `retry` with. */
  #refuse(message: string, retry: () => unknown): void {
    if (!message.includes(NEEDS_WHOLE_KIT) || this.#hasAskedForKit) return this.report(message);
    const finish = (then: () => unknown) => (): void => {
      this.awaitedKit = undefined;
      this.#hasAskedForKit = true;
      then();
    };
    this.awaitedKit = loadBeside('bezier-elements.js').then(
      finish(retry),
      finish(() => this.report(message)),
    );
    this.#listener.changed();
  }

  #giveAgain(names: string[]): void {
    for (const name of names) this.inputs.give(name, this.inputs.given[name]);
    this.flush();
  }

  #dataNames(): (keyof S)[] {
    return fieldNames(this.#model, 'data');
  }

  #differs(a: S, b: S, role: 'data' | 'setting' = 'data'): boolean {
    return differs(this.#model, a, b, role);
  }

  #admitted(before: S, next: S, fromCode?: boolean): S {
    const model = this.#model;
    return withoutOldTraces(model, before, model.admit?.(before, next, !fromCode) ?? next);
  }

  #save(): void {
    this.#storage.write(() => toState(this.#model, this.#scene));
  }

  #changed(replaced?: boolean): void {
    if (replaced) this.generation++;
    this.#listener.changed();
    this.#listener.rested();
  }

  #rest(scene: S, replaced?: boolean, fromCode?: boolean): void {
    const [before, shown] = [this.before ?? this.#scene, this.#scene];
    this.before = undefined;
    this.error = null;
    this.#scene = scene;
    const edits = this.#differs(before, scene);
    if (edits) this.notice = null;
    // A tab that was asleep has not been told of another's edits.
    else this.catchUp();
    // What stands in for a loading file must not be stored, or it would hide that file ever after.
    if (!this.loading || this.#overtaken) this.#save();
    this.#changed(replaced);
    if (fromCode) return;
    if (this.#differs(shown, scene)) this.#announce('bezier-input');
    if (edits) this.#announce('bezier-change');
    else if (this.#differs(before, scene, 'setting')) this.#announce('bezier-view');
  }

  /** A page that hands back the state it was just told of must not lose the student's history. */
  #replace(scene: S): void {
    const replaced = this.#differs(this.#scene, scene);
    if (replaced) {
      this.history.clear();
      this.before = undefined;
      this.notice = null;
    }
    this.#scene = scene;
    this.#changed(replaced);
  }

  #announce(type: string): void {
    const state = toState(this.#model, this.#scene);
    this.#listener.emit(type, {
      // Copied only on demand: a large model would slow every step of a drag.
      get state() {
        return structuredClone(state);
      },
    });
  }

  #restore(key: unknown): void {
    const stored = this.#storage.open(key ? String(key) : undefined);
    if (stored) this.#adopt(stored, (scene) => scene);
  }

  #adopt(stored: string, take: (scene: S) => S): void {
    this.#overtaken = this.attempt(
      () => this.#replace(take(fromState(this.#model, this.#scene, stored))),
      () => this.#giveAgain(['storageKey']),
    );
    if (!this.#overtaken) this.#storage.close();
  }

  async #load(url: unknown, data: Partial<S>): Promise<void> {
    this.loading?.abort();
    const loading = (this.loading = url ? new AbortController() : undefined);
    if (!loading) return;
    this.#overtaken = false;
    const words = this.#listener.words();
    try {
      const text = await fetchText(String(url), loading.signal, words);
      this.flush();
      if (loading !== this.loading) return;
      if (!text.trim()) fail(words.say('empty'));
      const untouched = this.#authored === this.#scene;
      const also = { ...this.inputs.lasting, ...data };
      const opened = fromText(this.#model, this.#authored, text, also);
      this.#authored = opened.scene;
      this.loading = undefined;
      const scene = untouched ? this.#authored : this.withDataOf(this.#authored);
      this.#replace(this.#overtaken ? this.#scene : scene);
      this.notify(opened.notices);
      this.#listener.emit('bezier-load', { src: url });
    } catch (error) {
      if (loading.signal.aborted) return;
      this.loading = undefined;
      const name = quote(String(url).split('/').pop() || url);
      const message = words.say('loadFailed', name, (error as Error).message);
      this.#refuse(message, () => this.#load(url, data));
    }
  }
}
