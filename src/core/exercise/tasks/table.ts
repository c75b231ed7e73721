import { choice } from './choice.js';
import { construct } from './construct.js';
import { continuity } from './continuity.js';
import { deBoor } from './de-boor.js';
import { derivative } from './derivative.js';
import { elevate } from './elevate.js';
import { hermite } from './hermite.js';
import { identify } from './identify.js';
import { insertKnot } from './insert-knot.js';
import { locate } from './locate.js';
import { match } from './match.js';
import { number } from './number.js';
import { patchNormal } from './patch-normal.js';
import { patchPoint } from './patch-point.js';
import { place } from './place.js';
import { power } from './power.js';
import { seam } from './seam.js';
import { split } from './split.js';
import { subdivide } from './subdivide.js';
import { toBezier } from './to-bezier.js';

export const TASKS = {
  identify,
  match,
  locate,
  elevate,
  continuity,
  seam,
  construct,
  split,
  derivative,
  power,
  hermite,
  'to-bezier': toBezier,
  'de-boor': deBoor,
  'insert-knot': insertKnot,
  subdivide,
  'patch-point': patchPoint,
  'patch-normal': patchNormal,
  place,
  number,
  choice,
};

export type TaskName = keyof typeof TASKS;
