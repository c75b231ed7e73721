import { SplineCompare } from '../spline-compare.js';
import { evaluate } from '../../core/curve/index.js';
import {
  bSpline,
  catmullRomSpline,
  continuity,
  hermiteSpline,
  naturalSpline,
} from '../../core/spline/index.js';
import { parsePoints } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose(
  { SplineCompare },
  { evaluate, bSpline, catmullRomSpline, continuity, hermiteSpline, naturalSpline, parsePoints },
);
