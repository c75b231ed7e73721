// Holds the places of the features in further.ts, in the script that leaves them out.
import { needsWholeKit } from '../../core/error.js';
import type { Sections } from '../../strings/table.js';
import {
  hasBlossom,
  hasInnerPoints,
  hasOthers,
  hasSearch,
  isMovable,
  isSearchable,
  leavesChord,
  mayIntersect,
} from './further-fields.js';
import type { CurveFeature } from './scene.js';

const absent = (
  name?: string,
  applies?: CurveFeature['applies'],
  ...tools: string[]
): CurveFeature => ({
  name,
  applies,
  isAbsent: true,
  tools: Object.fromEntries(tools.map((tool) => [tool, () => false])),
});

export const others = absent(undefined, hasOthers);

export const readOthers = needsWholeKit;

export const strings: Sections = {};

export const beneath = [
  absent('transform', isMovable),
  absent('mould', hasInnerPoints),
  absent('beyond'),
  absent('arc', leavesChord, 'handles'),
  absent('offset', isSearchable, 'distance', 'tolerance'),
  absent('length'),
];

export const above = [
  absent('search', hasSearch, 'round'),
  absent('intersections', mayIntersect),
  absent('crossings'),
  absent('nearest'),
  absent('blossom', hasBlossom),
  absent('spacing'),
  absent('constant-speed'),
  absent('graphs'),
];

/** Each layer has a preset of its name. */
export const furtherPresets = Object.fromEntries(
  [...beneath, ...above, { name: 'self-intersection' }].map(({ name }) => [name, needsWholeKit]),
);
