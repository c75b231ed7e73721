import { BezierSurface } from '../bezier-surface.js';
import {
  evaluateNurbsSurface,
  tessellateNurbsSurface,
  evaluatePatch,
  patchNormal,
  tessellate,
} from '../../core/surface/index.js';
import { parsePatches } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose(
  { BezierSurface },
  {
    evaluateNurbsSurface,
    tessellateNurbsSurface,
    evaluatePatch,
    patchNormal,
    tessellate,
    parsePatches,
  },
);
