// From an element as it stands to the shortest attributes that bring it back.
import type { Attributes } from '../../src/embed/fragment.js';
import { sceneFrom } from '../../src/scenes/inputs.js';
import {
  fieldNames,
  pick,
  presetScene,
  publicNames,
  same,
  type Model,
  type Scene,
} from '../../src/scenes/model.js';
import { toAttributes } from '../../src/scenes/state.js';

function reproduces(model: Model<Scene>, attributes: Attributes, wanted: Scene): boolean {
  const { scene, errors } = sceneFrom(model, attributes);
  return same(pick(scene, publicNames(model)), wanted) && !errors.length;
}

/** The teapot with one more layer is its preset's name and `show`, not 1,536 numbers. */
export function sceneAttributes(model: Model<Scene>, element: HTMLElement): Attributes {
  const properties = element as unknown as Scene & {
    preset: string | null;
    lang: string;
    state: object;
  };
  const names = publicNames(model);
  // Only the state tells a value that was given from one that a property works out. A spline's `u`
  // is worked out from `t`, and what a cue lights up is passing.
  const options = fieldNames(model, 'option').filter((name) => !['u', 'highlight'].includes(name));
  const scene = pick(
    { ...model.initial, ...pick(properties, options), ...properties.state },
    names,
  ) as Scene;
  const { preset, lang } = properties;
  const page = lang ? { lang } : undefined;
  if (preset && Object.hasOwn(model.presets, preset)) {
    const changes = toAttributes({ ...model, initial: presetScene(model, preset) }, scene);
    const named = { preset, ...changes, ...page };
    if (reproduces(model, named, scene)) return named;
  }
  return { ...toAttributes(model, scene), ...page };
}
