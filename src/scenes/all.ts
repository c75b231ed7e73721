// Every scene that can be drawn with no browser. A tag's own script imports only its own.
import { fail, quote } from '../core/error.js';
import type { Projection } from '../render/plane/viewport.js';
import { curveModel } from './curve/model.js';
import { fitModel } from './fit/model.js';
import { patchesModel } from './patches/model.js';
import { planeStaging } from './plane/staging.js';
import type { DrawnScene, SceneModel } from './scene-model.js';
import { spaceStaging } from './space/staging.js';
import { splinesModel } from './splines/model.js';
import type { Staging } from './still.js';
import { subdivisionModel } from './subdivision/model.js';
import { surfaceModel } from './surface/model.js';

export interface Drawable {
  model: SceneModel<DrawnScene, Projection>;
  staging: Staging<DrawnScene, Projection>;
}

/** Checks that the two belong together, then forgets which scene they are for. */
export const drawable = <Base, S extends Base & DrawnScene, View extends Projection>(
  model: SceneModel<S, View>,
  staging: Staging<Base, View>,
): Drawable => ({ model, staging }) as unknown as Drawable;

export const SCENES: Drawable[] = [
  drawable(curveModel, planeStaging),
  drawable(splinesModel, planeStaging),
  drawable(fitModel, planeStaging),
  drawable(surfaceModel, spaceStaging),
  drawable(patchesModel, spaceStaging),
  drawable(subdivisionModel, spaceStaging),
];

export const sceneOf = (tag: string): Drawable =>
  SCENES.find(({ model }) => model.tag === tag) ??
  fail(
    `${quote(tag)} is not a scene. The choices are: ${SCENES.map(({ model }) => model.tag).join(', ')}.`,
  );
