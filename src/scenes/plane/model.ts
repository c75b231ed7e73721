import type { Viewport } from '../../render/plane/viewport.js';
import { additionStrings, annotations, marksField } from '../features/annotations.js';
import { grid } from '../features/grid.js';
import { image, imageField } from '../features/image.js';
import { followPoints, lockedField, namesField, settleNames } from '../features/names.js';
import { data, planePoints } from '../fields.js';
import { sceneModel, type Definition, type DrawnScene, type SceneModel } from '../scene-model.js';
import { aspectField, boxField, type PlaneScene } from './scene.js';

/** A scene in the plane, with y up: its own features, over a picture and the grid. */
export const planeModel = <S extends PlaneScene>(
  own: Definition<S, PlaneScene, Viewport>,
): SceneModel<S> =>
  sceneModel({
    ...own,
    strings: { ...own.strings, ...additionStrings },
    features: [image, grid, ...own.features, annotations],
    fields: {
      view: boxField,
      aspect: aspectField,
      points: data(planePoints),
      names: namesField,
      locked: lockedField,
      marks: marksField,
      image: imageField,
      imageBox: boxField,
      ...own.fields,
    },
    initial: {
      view: null,
      aspect: 'equal',
      points: [],
      names: null,
      locked: null,
      marks: '',
      image: '',
      imageBox: null,
      ...own.initial,
    },
    settle: (scene, given) => settleNames(own.settle(scene, given), given),
    admit: followPoints,
  } as Definition<S, DrawnScene, Viewport>);
