import { LANGUAGE_EVENT } from '../strings/languages.js';
import type { Sections } from '../strings/table.js';
import { wordsFor, type Words } from '../strings/words.js';
import { Controller, type Host } from './controller.js';

/** The nearest `lang`, looking out through shadow roots. */
export function languageOf(element?: Element): string {
  if (!element) return '';
  const marked = element.closest('[lang]');
  return marked?.getAttribute('lang') ?? languageOf((element.getRootNode() as ShadowRoot).host);
}

/** Keeps the host's words in step with `lang` and with the languages that the page registers. */
export class LanguageController extends Controller {
  #sections: () => Sections;
  #words?: Words;
  #exactWords?: Words;

  constructor(host: Host, sections: () => Sections) {
    super(host);
    this.#sections = sections;
  }

  get words(): Words {
    return (this.#words ??= wordsFor(this.#language, this.#sections()));
  }

  /** The same, with numbers as fractions. */
  get exactWords(): Words {
    return (this.#exactWords ??= wordsFor(this.#language, this.#sections(), true));
  }

  get #language(): string {
    return languageOf(this.host).toLowerCase() || 'en';
  }

  hostConnected(): void {
    const refresh = (): void => {
      this.#words = this.#exactWords = undefined;
      this.host.requestUpdate();
    };
    const observer = new MutationObserver(refresh);
    for (const root of [document, this.host.getRootNode()]) {
      observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    // The host's text is its name, and the parser adds that only after the host is connected.
    observer.observe(this.host, { subtree: true, childList: true, characterData: true });
    this.untilDisconnected(() => observer.disconnect());
    this.listen(window, LANGUAGE_EVENT, refresh);
    refresh();
  }
}
