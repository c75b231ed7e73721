// From an element as it stands to the shortest attributes that bring it back.
import { Inputs } from '../../src/components/shared/scene/inputs.js';
import {
  attributeName,
  pick,
  presetScene,
  same,
  type Model,
  type Scene,
} from '../../src/components/shared/scene/model.js';
import { toAttributes } from '../../src/components/shared/scene/state.js';
import type { Attributes } from '../../src/embed/fragment.js';

function reproduces(model: Model<Scene>, attributes: Attributes, scene: Scene): boolean {
  const names = Object.keys(model.fields) as (keyof Scene)[];
  const inputs = new Inputs(model);
  for (const name of ['preset', ...names]) {
    if (attributeName(name) in attributes) inputs.give(name, attributes[attributeName(name)]);
  }
  const { apply, errors } = inputs.take();
  return same(pick(apply(model.initial), names), scene) && !errors.size;
}

/** The teapot with one more layer is its preset's name and `show`, not 1,536 numbers. */
export function sceneAttributes(model: Model<Scene>, element: HTMLElement): Attributes {
  const properties = element as unknown as Scene & {
    preset: string | null;
    lang: string;
    state: object;
  };
  const names = Object.keys(model.fields) as (keyof Scene)[];
  // Only the state tells a value that was given from one that a property works out.
  const scene = pick({ ...pick(properties, names), ...properties.state }, names) as Scene;
  const { preset, lang } = properties;
  const page = lang ? { lang } : undefined;
  if (preset && Object.hasOwn(model.presets, preset)) {
    const changes = toAttributes({ ...model, initial: presetScene(model, preset) }, scene);
    const named = { preset, ...changes, ...page };
    if (reproduces(model, named, scene)) return named;
  }
  return { ...toAttributes(model, scene), ...page };
}
