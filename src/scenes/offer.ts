// Which controls a figure offers, and where. The toolbar, the menu and the keys all follow from this.
import type { Projection } from '../render/plane/viewport.js';
import { present, type Actions } from './feature.js';
import type { Layout } from './layout.js';
import { layerNames, SHARED_CONTROLS, type DrawnScene, type SceneModel } from './scene-model.js';
import type { Key, Switch, Tool } from './tools.js';

export interface Offer {
  /** `controls`, or the scene's own choice when that is null. */
  names: string[];
  row: Tool[];
  chips: Tool[];
  menu: Tool[];
  /** A switch for every layer that would show something. */
  layers(): Switch[];
  keys: Key[];
}

export function offerOf<S extends DrawnScene, View extends Projection>(
  model: SceneModel<S, View>,
  { features, active, figure }: Layout<S, View>,
  act: Actions<S>,
): Offer {
  const { scene, show, controls, words } = figure;
  const tools = features.flatMap((feature) =>
    Object.entries(feature.tools ?? {})
      .filter(([name]) => controls?.includes(name) ?? active.includes(feature))
      .flatMap(([name, make]) =>
        present([make(figure, act)].flat()).map((tool) => ({ name, tool })),
      )
      .filter(({ tool }) => controls || !tool.idle),
  );
  const isUseful = (layer: string): boolean =>
    features.some(({ name, applies }) => name === layer && (applies?.(scene) ?? true));
  const layerSwitch = (layer: string): Switch => {
    const on = show.includes(layer);
    const next = on ? show.filter((name) => name !== layer) : [...show, layer];
    return {
      kind: 'switch',
      label: features.findLast(({ name }) => name === layer)?.label ?? words.name(layer),
      on,
      run: () => act.change({ show: next } as Partial<S>),
    };
  };
  const layers = layerNames(features);
  const added = layers.filter((name) => !model.layers.includes(name));
  const chipNames =
    controls?.filter((name) => layers.includes(name)) ??
    [...added, ...model.chips(scene)].filter(isUseful);

  // Only the scene's own choice gives way: what the author names stays in the toolbar.
  const placed = tools.map(({ tool }) => ({
    ...tool,
    place: tool.lesser && !controls ? 'menu' : (tool.place ?? 'row'),
    spare: tool.spare && !controls,
  }));
  const seen = placed.filter(({ kind }) => kind !== 'unseen');
  return {
    names: controls ?? [
      ...new Set([...tools.map(({ name }) => name), ...chipNames, ...SHARED_CONTROLS]),
    ],
    row: seen.filter(({ place }) => place === 'row'),
    chips: [
      ...seen.filter(({ place }) => place === 'chips'),
      ...chipNames.map((name) => ({ ...layerSwitch(name), spare: !controls })),
    ],
    menu: seen.filter(({ place, spare }) => place === 'menu' || spare),
    // By their labels, since the order of painting means nothing to a student.
    layers: () =>
      layers
        .filter(isUseful)
        .map(layerSwitch)
        .sort((a, b) => a.label.localeCompare(b.label)),
    keys: [
      ...placed.flatMap((tool) => tool.keys ?? []),
      ...active.flatMap((feature) => present(feature.keys?.(figure, act))),
    ],
  };
}
