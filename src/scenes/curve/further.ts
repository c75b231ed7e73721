// The features that the curve's own script leaves out, and fetches when a figure needs one.
import { further } from '../../strings/further.js';
import { motion } from '../../strings/motion.js';
import type { Sections } from '../../strings/table.js';
import { graphs } from '../features/graphs.js';
import { constantSpeed, length, spacing } from '../features/length.js';
import type { SpansOf } from '../features/track.js';
import { arc } from './features/arc.js';
import { beyond } from './features/beyond.js';
import { blossom } from './features/blossom.js';
import { crossings } from './features/crossings.js';
import { intersections } from './features/intersections.js';
import { mould } from './features/mould.js';
import { nearest } from './features/nearest.js';
import { offset } from './features/offset.js';
import { search } from './features/search.js';
import { transform } from './features/transform.js';
import { measured } from './geometry.js';
import { TRACE_SECONDS, type CurveFeature, type CurveScene } from './scene.js';

export { others, readOthers } from './features/others.js';
export { furtherPresets } from './further-presets.js';

export const strings: Sections = { further, motion };

const spansOf: SpansOf<CurveScene> = measured((curve, weights) => [
  { curve, weights, from: 0, to: 1 },
]);

/** Painted beneath the curve. */
export const beneath: CurveFeature[] = [transform, mould, beyond, arc, offset, length(spansOf)];

export const above: CurveFeature[] = [
  search,
  intersections,
  crossings,
  nearest,
  blossom,
  spacing(spansOf, ({ samples }) => samples),
  constantSpeed(spansOf, ({ speed }) => TRACE_SECONDS / speed),
  ...graphs(spansOf, 'B'),
];
