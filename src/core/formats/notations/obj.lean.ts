import { needsWholeKit } from '../../error.js';
import type { Notation } from './notation.js';

export const readObjCurves: Notation = (text) =>
  /^\s?v\s/m.test(text) && /^\s?(cstype|[fl]) /m.test(text) ? needsWholeKit() : undefined;
