import { html } from 'lit';
import type { FigureController } from '../../controllers/figure.js';
import { languageOf } from '../../controllers/language.js';
import type { Projection } from '../../render/plane/viewport.js';
import { present, type Export, type Some } from '../../scenes/feature.js';
import { countIsFree, presetScene } from '../../scenes/model.js';
import type { DrawnScene } from '../../scenes/scene-model.js';
import { toAttributes, toState } from '../../scenes/state.js';
import type { Action, Button, Choice, Key, Tool } from '../../scenes/tools.js';
import type { StringKey } from '../../strings/table.js';
import type { Words } from '../../strings/words.js';
import { iframeCode, sceneLink, viewerAddress } from '../share.js';
import type { Markup } from './buttons.js';
import { chooseFile, download } from './files.js';
import { toolsMarkup } from './tools.js';

/** What the menu needs of the frame around it. */
export interface MenuFrame {
  exports: Export[];
  close(): void;
  showKeys(): void;
  /** Puts text on the clipboard, or shows it to be copied by hand. */
  copy(text: string): void;
}

function presetChoice<
  S extends DrawnScene & { locked?: number[] | null },
  View extends Projection,
>({ model, owner: { store, words } }: FigureController<S, View>): Choice {
  const { say, name } = words();
  const presets = Object.keys(model.presets).map((value) => ({ value, label: name(value) }));
  const pick = (preset: string): unknown =>
    preset && store.commit(store.withOptions(presetScene(model, preset)), { replaced: true });
  return {
    kind: 'choice',
    name: say('presets'),
    value: '',
    options: [{ value: '', label: say('presets') }, ...presets],
    set: countIsFree(store.scene) && !store.scene.locked?.length && pick,
  };
}

function linkTo<S extends DrawnScene & { image?: string }, View extends Projection>({
  model,
  owner: { host, store, name, words },
}: FigureController<S, View>): string {
  const lang = languageOf(host);
  const { image } = store.scene;
  return sceneLink(viewerAddress(), model.tag, {
    ...toAttributes(model, { ...store.scene, sync: '', highlight: [] }),
    // The name, the language and the picture's folder come from the page, which the link leaves behind.
    ...(name() !== words().say('name') && { label: name() }),
    ...(lang && { lang }),
    ...(image && { image: new URL(image, document.baseURI).href }),
  });
}

/** Everything that is not in the toolbar, in named groups. */
export function menu<S extends DrawnScene, View extends Projection>(
  figure: FigureController<S, View>,
  frame: MenuFrame,
): Markup {
  const { model, owner, offer, lens } = figure;
  const { store, host } = owner;
  const words = owner.words();
  const { say } = words;
  const offers = (name: string): boolean => offer.names.includes(name);
  const item = (label: string, run: Action): Button => ({
    kind: 'button',
    label,
    run:
      run &&
      ((): void => {
        frame.close();
        run();
      }),
  });
  const save = async ({ extension, write }: Omit<Export, 'name'>): Promise<void> =>
    download(`${model.tag}.${extension}`, await write());
  const group = (title: StringKey, kind: string, tools: Some<Tool> | false): Markup => {
    const shown = present(tools || []).map((tool) => ({ ...tool, spare: false }));
    return shown.length
      ? html`<div class="section" role="group" aria-label=${say(title)}>
          <small aria-hidden="true">${say(title)}</small>
          <div class=${kind}>${toolsMarkup(shown, words)}</div>
        </div>`
      : '';
  };
  const write = (): string => JSON.stringify(toState(model, store.scene));
  return html`${[
    group('showGroup', 'chips', offers('layers') && offer.layers()),
    group('settingsGroup', 'chips', offer.menu),
    group('figureGroup', 'items', [
      offers('presets') && presetChoice(figure),
      (offers('fit-view') || offers('menu')) && item(say('fitView'), () => lens.refit(true)),
      offers('menu') && item(say('reset'), () => store.reset()),
      offers('menu') && { kind: 'button', label: say('keys'), run: frame.showKeys },
    ]),
    group(
      'fileGroup',
      'items',
      offers('menu') && [
        item(say('open'), !store.scene.readonly && (() => chooseFile((file) => store.open(file)))),
        item(say('save'), () => save({ extension: 'json', write })),
        ...frame.exports.map((format) => item(say('export', format.name), () => save(format))),
      ],
    ),
    group(
      'shareGroup',
      'items',
      offers('menu') && [
        item(say('copyLink'), () => frame.copy(linkTo(figure))),
        item(say('copyEmbed'), () => {
          frame.copy(iframeCode(linkTo(figure), owner.name(), host.offsetHeight));
        }),
      ],
    ),
  ]}`;
}

export const keyList = (keys: Key[], words: Words): Markup =>
  html`<dl>
    ${keys.map(
      (key) =>
        html`<dt>${key.keys.split(' ').map((name) => html`<kbd>${name}</kbd>`)}</dt>
          <dd>${words.say(key.help)}</dd>`,
    )}
  </dl>`;

/** Plain HTTP and sandboxed frames have no clipboard. */
export const textToCopy = (text: string, words: Words): Markup =>
  html`<label
    >${words.say('copyByHand')}<textarea
      readonly
      rows="4"
      .value=${text}
      @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}
    ></textarea>
  </label>`;
