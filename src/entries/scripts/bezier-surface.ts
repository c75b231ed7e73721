import { BezierSurface } from '../bezier-surface.js';
import { evaluatePatch, patchNormal, tessellate } from '../../core/surface/index.js';
import { parsePatches } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose({ BezierSurface }, { evaluatePatch, patchNormal, tessellate, parsePatches });
