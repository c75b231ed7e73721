// A scene as a picture, with no browser.
import type { Box } from '../core/box.js';
import { fail } from '../core/error.js';
import type { Point } from '../core/types.js';
import { clamp } from '../core/vector.js';
import { heightBeneath } from '../render/plane/panels.js';
import type { Projection } from '../render/plane/viewport.js';
import type { Words } from '../strings/words.js';
import { present, type Actions } from './feature.js';
import { sceneFrom } from './inputs.js';
import { layOut, planOf, type Layout, type Plan } from './layout.js';
import type { Model, Scene } from './model.js';
import type { DrawnScene, SceneModel } from './scene-model.js';

/** How the scenes of one sort, plane or space, come to be on paper. */
export interface Staging<Base, View extends Projection> {
  project<S extends Base>(plan: Plan<S, View>, rect: Box): View;
}

/** A picture has no controls, so nothing ever acts. */
const NO_ACTIONS = {} as Actions<never>;

/** The height that the element's styles give a stage of this width. */
function heightFor<S, View extends Projection>(
  { active, outline }: Plan<S, View>,
  width: number,
): number {
  const panels = present(active.map((feature) => feature.panel?.(outline)));
  return Math.round(clamp(0.54 * width, 260, 400)) + heightBeneath(panels, width);
}

/** The scene that these attributes describe. A picture has nowhere to show a fault, so any one fails. */
export function stillScene<S extends Scene>(
  model: Model<S>,
  attributes: Record<string, unknown>,
): S {
  if (attributes.src) fail('A picture cannot load "src". Give the text of the file in "points".');
  const { scene, errors } = sceneFrom(model, attributes);
  return errors.length ? fail(errors.join(' ')) : scene;
}

export function stillLayout<S extends DrawnScene, View extends Projection>(
  model: SceneModel<S, View>,
  staging: Staging<NoInfer<S>, View>,
  scene: S,
  words: Words,
  [width, height]: Partial<Point>,
): Layout<S, View> {
  const plan = planOf(model, scene, { words, exporting: true });
  const size = [width!, height ?? heightFor(plan, width!)];
  return layOut(plan, size, (rect) => staging.project(plan, rect), NO_ACTIONS as Actions<S>);
}
