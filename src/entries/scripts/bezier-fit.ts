import { BezierFit } from '../bezier-fit.js';
import { evaluate } from '../../core/curve/index.js';
import { fitFourPoints, fitLeastSquares, fitStroke } from '../../core/fit/index.js';
import { parsePoints } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose({ BezierFit }, { evaluate, fitFourPoints, fitLeastSquares, fitStroke, parsePoints });
