import { Controller, type Host } from './controller.js';

/** Gives the host's form a value under the host's `name`. */
export class FormController extends Controller {
  #internals: ElementInternals;
  #value: () => string;
  #handedIn = '';

  constructor(host: Host, value: () => string) {
    super(host);
    this.#internals = host.attachInternals();
    this.#value = value;
  }

  hostConnected(): void {
    // A page may set a property and submit in one go, before the host has read that property.
    this.listen<FormDataEvent>(this.host.getRootNode(), 'formdata', ({ target, formData }) => {
      const name = this.host.getAttribute('name');
      const isOwn = name && `${formData.getAll(name)}` === this.#handedIn;
      if (isOwn && target === this.#internals.form) formData.set(name, this.#value());
    });
  }

  update(): void {
    if (this.host.hasAttribute('name'))
      this.#internals.setFormValue((this.#handedIn = this.#value()));
  }
}
