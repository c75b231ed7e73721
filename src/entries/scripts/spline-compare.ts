import { SplineCompare } from '../spline-compare.js';
import { evaluate } from '../../core/curve/index.js';
import * as spline from '../../core/spline/index.js';
import { parsePoints } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose({ SplineCompare }, { evaluate, ...spline, parsePoints });
