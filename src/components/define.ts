import { LANGUAGE_EVENT } from '../strings/languages.js';
import { isSupportedBrowser } from './browser-support.js';

type Modelled = CustomElementConstructor & { model?: unknown };

/** Registers an element, unless another copy of the script has, or there is no browser that can run it. */
export function define(tag: string, element: Modelled): void {
  if (!globalThis.document || !isSupportedBrowser()) return;
  const first: Modelled | undefined = customElements.get(tag);
  if (!first) return customElements.define(tag, element);
  // A lean script's figures go on with the whole model.
  if (!(first.model as { isLean?: boolean } | undefined)?.isLean) return;
  Object.assign(first.model!, element.model);
  dispatchEvent(new Event(LANGUAGE_EVENT));
}
