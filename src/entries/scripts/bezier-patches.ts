import { BezierPatches } from '../bezier-patches.js';
import { evaluatePatch, findSeams, patchNormal, tessellate } from '../../core/surface/index.js';
import { parsePatches } from '../../core/formats/index.js';
import { expose } from './expose.js';

expose({ BezierPatches }, { evaluatePatch, findSeams, patchNormal, tessellate, parsePatches });
