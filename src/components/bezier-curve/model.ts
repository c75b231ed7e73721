import { readPlane } from '../../core/formats/points.js';
import { checkLimit, MAX_CURVE_POINTS } from '../../core/limits.js';
import type { Point } from '../../core/types.js';
import { curve } from '../../strings/en/curve.js';
import { planeFields, planeInitial, type PlaneScene } from '../shared/plane/model.js';
import { data, number, planePoints, setting } from '../shared/scene/fields.js';
import type { Model } from '../shared/scene/model.js';

export interface CurveScene extends PlaneScene {
  points: Point[];
  t: number;
}

const layers = ['grid', 'polygon', 'construction', 'labels'];
const tools = ['play', 't', 'degree'];

export const model: Model<CurveScene> = {
  tag: 'bezier-curve',
  strings: { curve },
  layers,
  fields: { ...planeFields(layers, tools), points: data(planePoints), t: setting(number(0, 1)) },
  initial: {
    ...planeInitial,
    show: layers,
    points: [
      [0, 0],
      [1, 3],
      [4, 3],
      [6, 0],
    ],
    t: 0.4,
  },
  presets: {
    quadratic: {
      points: [
        [0, 0],
        [2, 3],
        [4, 0],
      ],
    },
  },
  read: (text) => ({ points: readPlane(text).points }),
  settle(scene) {
    checkLimit(scene.points.length, MAX_CURVE_POINTS, 'points in a curve');
    return scene;
  },
  count: ({ points }) => points.length,
};
