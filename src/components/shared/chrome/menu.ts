import { html } from 'lit';
import { languageOf } from '../../../controllers/language.js';
import type { Words } from '../../../strings/words.js';
import type { KeyBinding } from '../keys.js';
import { presetScene, type Model, type Scene } from '../scene/model.js';
import { toAttributes } from '../scene/state.js';
import type { SceneStore } from '../scene/store.js';
import { iframeCode, sceneLink, viewerAddress } from '../share.js';
import { chooseFile, download } from './files.js';
import { button, select, type Tool } from './tools.js';

/** The format's name, its file extension, and what writes it. */
export type Export = [name: string, extension: string, write: () => string | Promise<Blob>];

export interface MenuSource<S extends Scene> {
  element: HTMLElement & { state: unknown };
  model: Model<S>;
  store: SceneStore<S>;
  words: Words;
  title: string;
  exports: Export[];
  offered: string[];
  /** Closes the menu, or shows something else in its place. */
  show(content?: () => Tool): void;
  showKeys(): void;
  announce(message: string): void;
}

export function menuItems<S extends Scene>(source: MenuSource<S>): Tool {
  const { element, model, store, words, title, show } = source;
  const { say } = words;
  const { readonly, fixedCount } = store.scene;

  const item = (label: string, run: (() => unknown) | false): Tool =>
    button(
      label,
      run &&
        ((): void => {
          show();
          run();
        }),
    );
  const save = async ([, extension, write]: Export): Promise<void> =>
    download(`${model.tag}.${extension}`, await write());
  const lang = languageOf(element);
  const link = (): string =>
    sceneLink(viewerAddress(), model.tag, {
      ...toAttributes(model, store.scene),
      // The name and the language may come from the page, which the link leaves behind.
      ...(element.textContent!.trim() && { label: title }),
      ...(lang && { lang }),
    });
  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      source.announce(say('copied'));
    } catch {
      // Plain HTTP and sandboxed frames have no clipboard.
      show(
        () =>
          html`<label class="wide"
            >${say('copyByHand')}<textarea
              readonly
              rows="4"
              .value=${text}
              @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}
            ></textarea>
          </label>`,
      );
    }
  };
  const presets = Object.keys(model.presets).map((name): [string, string] => [
    name,
    words.name(name),
  ]);
  const pickPreset = (name: string): unknown =>
    name && store.commit(store.withOptions(presetScene(model, name)), { replaced: true });

  return html`${source.offered.includes('presets') ? select(say('presets'), '', [['', say('presets')], ...presets], !readonly && !fixedCount && pickPreset) : ''}
    <div class="items">
      ${
        source.offered.includes('menu')
          ? [
              item(say('reset'), () => store.reset()),
              item(say('open'), !readonly && (() => chooseFile((file) => store.open(file)))),
              item(say('save'), () => save(['', 'json', () => JSON.stringify(element.state)])),
              ...source.exports.map((format) => item(say('export', format[0]), () => save(format))),
              item(say('copyLink'), () => copy(link())),
              item(say('copyEmbed'), () => copy(iframeCode(link(), title, element.offsetHeight))),
              button(say('keys'), source.showKeys),
            ]
          : ''
      }
    </div>`;
}

export const keyList = (bindings: KeyBinding[], words: Words): Tool =>
  html`<dl>
    ${bindings.map(
      ([keys, help]) =>
        html`<dt>${keys.split(' ').map((key) => html`<kbd>${key}</kbd>`)}</dt>
          <dd>${words.say(help)}</dd>`,
    )}
  </dl>`;
