import type { Model, Scene } from '../scenes/model.js';
import { LAYER_EVENT } from '../scenes/registry.js';
import { Controller, type Host } from './controller.js';
import type { SceneStore } from './store.js';

/**
 * `show` and `controls` may name a layer that a script registers later. Such a name is let through
 * while the page loads, refused after that, and taken once the layer arrives.
 */
export class RegisteredLayers<S extends Scene> extends Controller {
  constructor(
    host: Host,
    private model: Model<S>,
    private store: SceneStore<S>,
  ) {
    super(host);
  }

  hostConnected(): void {
    this.listen(window, 'load', () => this.#retry((name, value) => !this.#takes(name, value)));
    this.listen(window, LAYER_EVENT, () =>
      this.#retry((name, value) => this.store.inputs.refused.has(name) && this.#takes(name, value)),
    );
  }

  #takes(name: 'show' | 'controls', value: unknown): boolean {
    try {
      this.model.fields[name].read(value);
      return true;
    } catch {
      return false;
    }
  }

  #retry(test: (name: 'show' | 'controls', value: unknown) => boolean): void {
    const { inputs } = this.store;
    this.store.flush();
    for (const name of ['show', 'controls'] as const) {
      const value = inputs.given[name];
      if (value !== undefined && test(name, value)) inputs.give(name, value);
    }
    this.host.requestUpdate();
  }
}
