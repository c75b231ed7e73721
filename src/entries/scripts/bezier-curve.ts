import { BezierCurve } from '../bezier-curve.js';
import * as curve from '../../core/curve/index.js';
import { parsePoints } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose({ BezierCurve }, { ...curve, parsePoints });
