import { choice, passing, setting, synced } from '../fields.js';
import type { Fields } from '../model.js';
import { sceneModel, type Definition, type DrawnScene, type SceneModel } from '../scene-model.js';
import { axes } from './axes.js';
import { AXES, readCamera, type SpaceScene, type SpaceView } from './scene.js';
import { viewing } from './viewing.js';

/** A scene in space: its own features, seen through a camera that orbits. */
export const spaceModel = <S extends SpaceScene>(
  own: Definition<S, SpaceScene, SpaceView> & { fields: Partial<Fields<SpaceScene>> },
): SceneModel<S, SpaceView> =>
  sceneModel({
    ...own,
    features: [viewing, ...own.features, axes],
    fields: {
      camera: synced(readCamera),
      up: setting(choice(AXES)),
      density: passing(),
      chosenAxis: passing(),
      dragAxis: passing(),
      ...own.fields,
    },
    initial: {
      camera: [32, 30, 1, 0, 0],
      up: 'z',
      density: 24,
      chosenAxis: null,
      dragAxis: null,
      ...own.initial,
    },
  } as Definition<S, DrawnScene, SpaceView>);
