import { BezierCurve } from '../bezier-curve.js';
import {
  arcLength,
  bounds,
  convexHull,
  curvature,
  cusps,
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
} from '../../core/curve/index.js';
import { parsePoints } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose(
  { BezierCurve },
  {
    arcLength,
    bounds,
    convexHull,
    curvature,
    cusps,
    deCasteljau,
    derivative,
    elevate,
    evaluate,
    evaluateBernstein,
    evaluateRational,
    flatten,
    inflections,
    parsePoints,
    reduce,
    sample,
    split,
    tangent,
  },
);
