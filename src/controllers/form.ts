import { Controller, type Host } from './controller.js';

/** The words in a node, without those of a picture that stands in for a figure. */
export const ownText = (node: Node): string =>
  [...node.childNodes]
    .filter(({ nodeName, nodeType }) => nodeName !== 'svg' && nodeType !== Node.COMMENT_NODE)
    .map(({ textContent }) => textContent)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

/** Gives the host's form a value under the host's `name`. */
export class FormController extends Controller {
  readonly internals: ElementInternals;
  #value: () => string;
  #handedIn = '';

  constructor(host: Host, value: () => string) {
    super(host);
    this.internals = host.attachInternals();
    this.#value = value;
  }

  /** By its own attribute, or by a fieldset around it. */
  get isDisabled(): boolean {
    return this.host.matches(':disabled');
  }

  /** The text of the labels that point at the host. */
  get label(): string {
    return [...this.internals.labels]
      .map((label) => ownText(label))
      .join(' ')
      .trim();
  }

  hostConnected(): void {
    // A click on a label arrives as one on the host itself.
    this.listen(this.host, 'click', (event) => {
      if (event.composedPath()[0] === this.host) this.host.focus();
    });
    // A page may set a property and submit in one go, before the host has read that property.
    this.listen<FormDataEvent>(this.host.getRootNode(), 'formdata', ({ target, formData }) => {
      const name = this.host.getAttribute('name');
      const isOwn = name && `${formData.getAll(name)}` === this.#handedIn;
      if (isOwn && target === this.internals.form) formData.set(name, this.#value());
    });
  }

  update(): void {
    if (this.host.hasAttribute('name'))
      this.internals.setFormValue((this.#handedIn = this.#value()));
  }
}
