// This order, which puts like beside like, compresses best.
import '../../strings/sections.js';
import 'lit';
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
import { BezierCurve } from '../bezier-curve.js';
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
