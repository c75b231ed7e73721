import { BezierSurface } from '../bezier-surface.js';
import {
  evaluateNurbsSurface,
  evaluatePatch,
  patchNormal,
  tessellate,
} from '../../core/surface/index.js';
import { parsePatches } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose(
  { BezierSurface },
  { evaluateNurbsSurface, evaluatePatch, patchNormal, tessellate, parsePatches },
);
