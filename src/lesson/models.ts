import { sceneOf } from '../scenes/all.js';
import { exerciseModel } from '../scenes/exercise/model.js';
import type { Model, Scene } from '../scenes/model.js';

/** The model of any of the kit's tags, with which scene it is for forgotten. */
export const modelOf = (tag: string): Model<Scene> =>
  (tag === exerciseModel.tag ? exerciseModel : sceneOf(tag).model) as unknown as Model<Scene>;
