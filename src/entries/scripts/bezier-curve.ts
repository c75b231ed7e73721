import { BezierCurve } from '../bezier-curve.js';
import {
  curvature,
  deCasteljau,
  derivative,
  elevate,
  evaluate,
  evaluateBernstein,
  evaluateRational,
  flatten,
  inflections,
  reduce,
  sample,
  split,
  tangent,
  arcLength,
  convexHull,
} from '../../core/curve/index.js';
import { parsePoints } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose(
  { BezierCurve },
  {
    curvature,
    deCasteljau,
    derivative,
    elevate,
    evaluate,
    evaluateBernstein,
    evaluateRational,
    flatten,
    inflections,
    reduce,
    sample,
    split,
    tangent,
    arcLength,
    convexHull,
    parsePoints,
  },
);
