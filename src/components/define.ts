/** Registers an element, unless another copy of the script has, or there is no browser. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.document && !customElements.get(tag)) customElements.define(tag, element);
}
