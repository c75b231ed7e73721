import { fail } from '../../core/error.js';
import { knotNotice } from '../../core/formats/knots.js';
import { readPlane } from '../../core/formats/points.js';
import { checkLimit } from '../../core/limits.js';
import { CUBIC_FORMS } from '../../core/spline/forms.js';
import type { Curve, Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import { motion } from '../../strings/motion.js';
import { spline } from '../../strings/spline.js';
import { when } from '../feature.js';
import { graphs } from '../features/graphs.js';
import { constantSpeed, length, spacing } from '../features/length.js';
import { levelField } from '../features/levels.js';
import { parameterFields, parameterInitial } from '../features/parameter.js';
import {
  choice,
  choices,
  data,
  flag,
  listOf,
  number,
  numbers,
  option,
  optional,
  planePoints,
  setting,
  type Reader,
  type Notify,
} from '../fields.js';
import { planeModel } from '../plane/model.js';
import { bPolygon } from './features/b-polygon.js';
import { blending } from './features/blending.js';
import { construction, constructionLevels, table } from './features/construction.js';
import { continuity } from './features/continuity.js';
import { curvature } from './features/curvature.js';
import { curves, legend } from './features/curves.js';
import { ends } from './features/ends.js';
import { forms } from './features/forms.js';
import { hull } from './features/hull.js';
import { influence } from './features/influence.js';
import { joins, match } from './features/joins.js';
import { knotPlot } from './features/knot-plot.js';
import { knots } from './features/knots.js';
import { labels, points } from './features/points.js';
import { polygon } from './features/polygon.js';
import { repainting } from './features/repainting.js';
import { limit, stencil, steps } from './features/subdivision.js';
import { summary, title } from './features/summary.js';
import { system } from './features/system.js';
import { timeline, times } from './features/times.js';
import { askedSlider, playing, secondsOf, traveller } from './features/traveller.js';
import { velocity } from './features/velocity.js';
import { KIND_NAMES, KINDS } from './kinds/table.js';
import { hasCurve, leadSpans } from './measure.js';
import { pointsIn, presets } from './presets.js';
import { JOINS, MAX_DEGREE, type SplineScene } from './scene.js';
import { settle, UNCHOSEN } from './settle.js';

function readPiece(value: unknown): Curve {
  const piece = planePoints(value);
  checkLimit(piece.length, MAX_DEGREE + 1, 'points in a piece');
  return piece[1] ? piece : fail('A piece needs at least two points.');
}

const isPath = (value: unknown): value is string =>
  typeof value === 'string' && !/^\s*\[/.test(value);

function readPieces(value: unknown, notify?: Notify): Curve[] {
  if (!isPath(value)) return listOf(readPiece)(value);
  const { pieces, notices } = readPlane(value);
  const read = listOf(readPiece)(pieces ?? fail('Expected SVG path data or a list of curves.'));
  notify?.(notices);
  return read;
}

const readVectors = (value: unknown): Point[] =>
  planePoints(typeof value === 'string' ? readPlane(value).points : value);

function readEndVelocities(value: unknown): Point[] {
  const velocities = readVectors(value);
  return velocities.length === 2
    ? velocities
    : fail('Expected two velocities, such as "1,0 0,-2".');
}

/** Text with no digit is read as a word, and anything else as a list. */
const wordOr =
  <Word, List>(word: Reader<Word>, list: Reader<List>): Reader<Word | List> =>
  (value) =>
    typeof value === 'string' && !/\d/.test(value) ? word(value) : list(value);

const TIMES = ['uniform', 'centripetal', 'chord', 'x'] as const;

export const splinesModel = planeModel<SplineScene>({
  tag: 'spline-compare',
  strings: { spline, motion },
  features: [
    title,
    playing,
    askedSlider,
    legend,
    influence,
    hull,
    polygon,
    bPolygon,
    curvature,
    limit,
    ...curves,
    steps,
    knots,
    joins,
    match,
    times,
    ends,
    points,
    knotPlot,
    blending,
    timeline,
    construction,
    table,
    constructionLevels,
    forms,
    system,
    stencil,
    traveller,
    ...when<SplineScene>(
      hasCurve,
      length(leadSpans),
      ...graphs(leadSpans, 'S'),
      spacing(leadSpans, (scene) => clamp(6 * leadSpans(scene).length, 12, 120)),
      constantSpeed(leadSpans, secondsOf),
    ),
    velocity,
    continuity,
    labels,
    summary,
    repainting,
  ],
  chips({ kinds, show, times, level }) {
    if (kinds.every((name) => KINDS[name].scheme)) return ['limit', 'stencil'];
    if (kinds[1] || times || level !== null || show.includes('forms')) return [];
    return kinds[0] === 'b-spline' ? ['basis', 'construction'] : ['continuity', 'curvature'];
  },
  fields: {
    closed: data(flag),
    kinds: setting(choices(KIND_NAMES)),
    off: setting(choices(KIND_NAMES)),
    ...parameterFields,
    u: option(optional(number())),
    level: levelField,
    pieces: data(optional(readPieces)),
    join: data(choice(JOINS, { c0: 'free' })),
    joins: data(optional(choices(JOINS))),
    tangents: data(optional(readVectors)),
    times: data(
      optional(wordOr(choice<(typeof TIMES)[number]>(TIMES, { chordal: 'chord' }), numbers())),
    ),
    ends: data(wordOr(choice(['natural', 'not-a-knot'] as const), readEndVelocities)),
    alpha: data(number(0, 1)),
    tension: data(number(-1, 1)),
    degree: data(number(1, MAX_DEGREE, true)),
    knots: data(wordOr(choice(['uniform', 'clamped'] as const), numbers())),
    weights: data(optional(numbers())),
    convertTo: setting(choice(CUBIC_FORMS)),
  },
  initial: {
    ...UNCHOSEN,
    ...parameterInitial,
    points: pointsIn('0,0.5 2,3.5 4.5,1 7,3 9,0 11,2.5'),
    closed: false,
    off: [],
    u: null,
    level: null,
    pieces: null,
    join: 'c1',
    joins: null,
    tangents: null,
    times: null,
    ends: 'natural',
    alpha: 0.5,
    tension: 0,
    degree: 3,
    knots: 'uniform',
    weights: null,
    convertTo: 'bezier',
  },
  presets,
  read(text) {
    const { pieces, points, ...others } = readPlane(text);
    const { knots, degree, weights, closed, notices } = others;
    if (pieces) return { pieces, notices };
    // Weights with neither knots nor degree are those of one rational Bézier curve.
    const isOnePiece = weights && !knots && !degree && !closed && points.length <= MAX_DEGREE + 1;
    return {
      points,
      ...others,
      ...(knots && { closed: !!closed }),
      ...(isOnePiece && { degree: Math.max(1, points.length - 1), knots: 'clamped' }),
    };
  },
  notices: ({ points, closed }, { knots, degree }) => [
    Array.isArray(knots) && !degree && !closed && knotNotice(knots, points.length),
  ],
  settle,
  count: ({ points }) => points.length,
});
