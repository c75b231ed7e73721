import type { Words } from '../../strings/words.js';
import { BIN } from '../shared/chrome/icons.js';
import { button, iconButton, select, slider, type Tool } from '../shared/chrome/tools.js';
import type { KeyBinding } from '../shared/keys.js';
import type { Tools } from '../shared/scene-element.js';
import { JOINS, offers, selectionOf, TOOLS, type PatchesScene } from './model.js';
import { seamCounts, symbolOf, tellsSeams } from './summary.js';

export const DEFAULT_CONTROLS = [
  ...TOOLS,
  ...'density net seams zebra layers presets up fit-view history menu'.split(' '),
];

/** What the controls and keys can do. One that is not possible now is false. */
export interface Actions {
  set(settings: Partial<PatchesScene>, done?: boolean): void;
  say(message: string): void;
  select(patch?: number): void;
  smooth: (() => void) | false;
  add: (() => void) | false;
  remove: (() => void) | false;
}

export const joinTool = (
  { join, readonly }: PatchesScene,
  { say }: Words,
  { set }: Actions,
): Tool =>
  readonly
    ? ''
    : select(
        say('join'),
        join,
        JOINS.map((each) => [each, say('keep', symbolOf(each))]),
        (join) => set({ join }),
      );

export function chipTools(scene: PatchesScene, { say }: Words, { smooth, remove }: Actions): Tools {
  // Unless the author asks for the button, it shows only when there may be work for it.
  const idle =
    !scene.controls && tellsSeams(scene) && seamCounts(scene).every(([kind]) => kind === 'C1');
  return {
    remove: () =>
      remove && selectionOf(scene) !== undefined ? iconButton(BIN, say('remove'), remove) : '',
    smooth: () => (smooth && !idle ? button(say('smooth'), smooth) : ''),
  };
}

export const extraTools = (
  scene: PatchesScene,
  { say, number }: Words,
  actions: Actions,
): Tools => ({
  explode: () =>
    slider({
      name: say('explode'),
      label: say('explode'),
      text: number(scene.explode),
      value: scene.explode,
      min: 0,
      max: 1,
      step: 0.01,
      set: (explode, done) => actions.set({ explode }, done),
    }),
  patch: () =>
    select(
      say('patch'),
      `${selectionOf(scene) ?? ''}`,
      [
        ['', say('allPatches')],
        ...scene.patches.map((_, i): [string, string] => [`${i}`, say('patchNumber', i + 1)]),
      ],
      (value) => actions.select(value ? +value : undefined),
    ),
  add: () => (scene.readonly || scene.fixedCount ? '' : button(say('addPatch'), actions.add)),
});

export function patchKeys(scene: PatchesScene, { say }: Words, actions: Actions): KeyBinding[] {
  const { length } = scene.patches;
  const step = (key: string): void => {
    // "All patches" comes after the last and before the first.
    const next = ((selectionOf(scene) ?? length) + (key === '.' ? 1 : length)) % (length + 1);
    actions.select(next < length ? next : undefined);
  };
  const nextJoin = (): void => {
    const join = JOINS[(JOINS.indexOf(scene.join) + 1) % JOINS.length];
    actions.set({ join });
    actions.say(say('keep', symbolOf(join)));
  };
  const bindings: Record<string, KeyBinding> = {
    patch: [', .', 'nextPatch', step],
    add: ['A', 'add', actions.add],
    remove: ['Delete', 'remove', actions.remove],
    join: ['C', 'join', !scene.readonly && nextJoin],
    smooth: ['S', 'smoothAll', actions.smooth],
    explode: ['E', 'explode', (): void => actions.set({ explode: scene.explode ? 0 : 0.4 })],
  };
  return Object.keys(bindings)
    .filter((tool) => offers(scene, tool))
    .map((tool) => bindings[tool]);
}
