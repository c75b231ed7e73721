import { checkWeights } from '../../core/curve/check.js';
import { fail } from '../../core/error.js';
import { readPlane } from '../../core/formats/points.js';
import { curve } from '../../strings/curve.js';
import { when } from '../feature.js';
import { levelField } from '../features/levels.js';
import { parameter, parameterFields, parameterInitial } from '../features/parameter.js';
import { choice, data, number, optional, passing, setting, trace } from '../fields.js';
import { planeModel } from '../plane/model.js';
import { checkCount } from './edits.js';
import { basis } from './features/basis.js';
import { bounds } from './features/bounds.js';
import { construction, levels } from './features/construction.js';
import { controlPoints } from './features/control-points.js';
import { curvature } from './features/curvature.js';
import { degree } from './features/degree.js';
import { hodograph } from './features/hodograph.js';
import { hull } from './features/hull.js';
import { labels } from './features/labels.js';
import { method } from './features/method.js';
import { pointAtT } from './features/point-at-t.js';
import { polygon } from './features/polygon.js';
import { samples, steps } from './features/samples.js';
import { speed } from './features/speed.js';
import { split } from './features/split.js';
import { stringArt } from './features/string-art.js';
import { summary } from './features/summary.js';
import { table } from './features/table.js';
import { tangent } from './features/tangent.js';
import { theCurve } from './features/the-curve.js';
import { weights } from './features/weights.js';
import { furtherFields, furtherInitial } from './further-fields.js';
import { above, beneath, furtherPresets, others, readOthers, strings } from './further.js';
import { ARCH, pointsOf, presets } from './presets.js';
import { hasCurve, METHODS, readWeights, TRACE_SECONDS, type CurveScene } from './scene.js';

const MAX_STEPS = 200;

export const curveModel = planeModel<CurveScene>({
  tag: 'bezier-curve',
  strings: { curve, ...strings },
  features: [
    summary,
    parameter((scene) => TRACE_SECONDS / scene.speed),
    speed,
    ...when<CurveScene>(hasCurve, ...beneath),
    others,
    ...when<CurveScene>(
      hasCurve,
      hull,
      bounds,
      stringArt,
      curvature,
      polygon,
      ...weights,
      construction,
      levels,
      ...method,
      theCurve,
      split,
      samples,
      steps,
      tangent,
      hodograph,
      basis,
      table,
      degree,
      ...above,
      pointAtT,
    ),
    labels,
    controlPoints,
  ],
  chips: () => ['construction', 'hull', 'basis', 'curvature'],
  fields: {
    ...parameterFields,
    ...furtherFields,
    others: { ...data(optional(readOthers)), sparse: true },
    level: levelField,
    weights: data(optional(readWeights)),
    method: setting(choice(METHODS)),
    samples: setting(number(1, MAX_STEPS, true)),
    speed: setting(number(0.01, 100)),
    origin: trace(),
    cut: passing(),
  },
  initial: {
    ...parameterInitial,
    ...furtherInitial,
    others: null,
    level: null,
    show: ['grid', 'polygon', 'weights', 'construction', 'labels'],
    points: pointsOf(ARCH),
    weights: null,
    method: 'casteljau',
    samples: 12,
    speed: 1,
    origin: null,
    cut: 1,
  },
  presets: { ...presets, ...furtherPresets },
  read(text) {
    const { points, pieces = [], weights, names, notices } = readPlane(text, ['knots']);
    // A path of straight lines is a fair way to write a control polygon.
    if (pieces.length > 1 && pieces.some((piece) => piece.length > 2))
      fail(`This path has ${pieces.length} pieces, not one. <spline-compare> shows such paths.`);
    return {
      points,
      notices,
      ...(names && { names }),
      ...(weights && { weights: readWeights(weights) }),
    };
  },
  settle(scene, given) {
    const { points, weights } = scene;
    checkCount(points.length);
    if (given.weights?.length) checkWeights(given.weights, points.length);
    return weights && !(weights.length && weights.length === points.length)
      ? { ...scene, weights: null }
      : scene;
  },
  count: ({ points, others }) => points.length + (others?.flat().length ?? 0),
});
