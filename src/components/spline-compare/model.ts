import { fail } from '../../core/error.js';
import { readPlane } from '../../core/formats/points.js';
import { checkLimit } from '../../core/limits.js';
import { continuity } from '../../core/spline/continuity.js';
import { endVelocity, type Join } from '../../core/spline/join.js';
import type { Curve, Point } from '../../core/types.js';
import { distance, length } from '../../core/vector.js';
import { spline } from '../../strings/sections.js';
import { planeFields, planeInitial } from '../shared/plane/model.js';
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
} from '../shared/scene/fields.js';
import type { Model } from '../shared/scene/model.js';
import { checkCount } from './edits.js';
import { bSplineOf } from './kinds/b-spline.js';
import { KIND_NAMES, KINDS } from './kinds/table.js';
import { LAYER_NAMES } from './layers/index.js';
import {
  anchorsOf,
  closePath,
  isClosed,
  isJoin,
  openPath,
  withoutStale,
  withPieces,
} from './path.js';
import { pointsIn, presets } from './presets.js';
import { joinAt, JOINS, MAX_DEGREE, namedKnots, PER_POINT, type SplineScene } from './scene.js';

const tools = [
  'kinds',
  'play',
  't',
  'alpha',
  'degree',
  'knots',
  'insert',
  'join',
  'match',
  'closed',
  'clear',
];

const initial: SplineScene = {
  ...planeInitial,
  show: ['grid', 'continuity', 'influence'],
  points: pointsIn('0,0.5 2,3.5 4.5,1 7,3 9,0 11,2.5'),
  closed: false,
  kinds: ['natural', 'bezier'],
  off: [],
  t: 0.4,
  autoplay: false,
  pieces: null,
  join: 'c1',
  joins: null,
  tangents: null,
  alpha: 0.5,
  degree: 3,
  knots: 'uniform',
  weights: null,
};

function readPiece(value: unknown): Curve {
  const piece = planePoints(value);
  checkLimit(piece.length, MAX_DEGREE + 1, 'points in a piece');
  return piece[1] ? piece : fail('A piece needs at least two points.');
}

const isPath = (value: unknown): value is string =>
  typeof value === 'string' && !/^\s*\[/.test(value);

const readPieces = (value: unknown): Curve[] =>
  listOf(readPiece)(
    isPath(value)
      ? (readPlane(value).pieces ?? fail('Expected SVG path data or a list of curves.'))
      : value,
  );

const readTangents = (value: unknown): Point[] =>
  planePoints(typeof value === 'string' ? readPlane(value).points : value);

const readKnots = (value: unknown): SplineScene['knots'] =>
  typeof value === 'string' && !/\d/.test(value)
    ? choice(['uniform', 'clamped'] as const)(value)
    : numbers()(value);

/** The strongest rule, up to the scene's, that each join keeps already: a corner stays a corner. */
function rulesKept({ pieces, closed, join }: SplineScene): Join[] | null {
  const joins = anchorsOf(pieces!, closed).map((anchor) => {
    if (!isJoin(anchor)) return join;
    const [before, after] = [pieces![anchor.before], pieces![anchor.after]];
    const velocity = endVelocity(after, 0);
    const steady = distance(endVelocity(before, 1), velocity) < 1e-6 * length(velocity);
    // Outlines come rounded, so a smooth join may be off by a degree.
    const kept = steady ? 2 : continuity(before, after, 0.02) === 'C0' ? 0 : 1;
    return JOINS[Math.min(kept, JOINS.indexOf(join))];
  });
  return joins.some((rule) => rule !== join) ? joins : null;
}

/** Makes the points, the pieces and `closed` agree. */
function settlePath(scene: SplineScene, given: Partial<SplineScene>): SplineScene {
  const { points, pieces } = given;
  if (pieces?.length) {
    const closed = given.closed ?? isClosed(pieces);
    const next = withPieces({ ...scene, closed }, closed ? closePath(pieces) : pieces);
    return 'joins' in given || given.join ? next : { ...next, joins: rulesKept(next) };
  }
  if (points || pieces)
    return { ...scene, points: points ?? [], pieces: null, joins: given.joins ?? null };
  return scene.pieces && 'closed' in given
    ? withPieces(
        scene,
        scene.closed
          ? closePath(scene.pieces, (point) => joinAt(scene, point) === 'free')
          : openPath(scene.pieces),
      )
    : scene;
}

function settle(scene: SplineScene, given: Partial<SplineScene>): SplineScene {
  let next = { ...scene };
  if (given.join) next.joins = given.joins ?? null;
  if (given.kinds) next.off = given.off ?? [];
  // Geometry that belongs to one kind shows that kind, unless the author has chosen.
  else if (next.kinds === initial.kinds) {
    if (given.pieces) next.kinds = ['bezier'];
    else if (given.knots || given.weights || next.degree !== initial.degree)
      next.kinds = ['b-spline'];
    else if (given.tangents) next.kinds = ['hermite'];
    else if (next.alpha !== initial.alpha) next.kinds = ['catmull-rom'];
  }
  if (next.show === initial.show && next.kinds.every((name) => KINDS[name].needsPolygon))
    next.show = [...next.show, 'polygon'];
  next = settlePath(next, given);

  const count = next.points.length;
  checkCount(count);
  for (const name of PER_POINT) {
    const size = given[name]?.length ?? count;
    if (size !== count)
      fail(`${name} needs one entry for each of the ${count} points, not ${size}.`);
  }
  next = withoutStale(next);

  if (Array.isArray(next.knots)) {
    const implied = next.knots.length - count - 1;
    if (!given.knots) {
      if (implied !== (next.closed ? 0 : next.degree)) next.knots = namedKnots(next);
    } else if (
      !given.degree &&
      !next.closed &&
      implied > 0 &&
      implied < Math.min(count, MAX_DEGREE + 1)
    ) {
      next.degree = implied;
    }
  }
  // Refuses knots and weights that do not make a B-spline.
  bSplineOf(next);
  return next;
}

export const model: Model<SplineScene> = {
  tag: 'spline-compare',
  strings: { spline },
  layers: LAYER_NAMES,
  fields: {
    ...planeFields(LAYER_NAMES, tools),
    points: data(planePoints),
    closed: data(flag),
    kinds: setting(choices(KIND_NAMES)),
    off: setting(choices(KIND_NAMES)),
    t: setting(number(0, 1)),
    autoplay: option(flag),
    pieces: data(optional(readPieces)),
    join: data(choice(JOINS, { c0: 'free' })),
    joins: data(optional(choices(JOINS))),
    tangents: data(optional(readTangents)),
    alpha: data(number(0, 1)),
    degree: data(number(1, MAX_DEGREE, true)),
    knots: data(readKnots),
    weights: data(optional(numbers())),
  },
  initial,
  presets,
  read(text) {
    const { pieces, points, knots, weights } = readPlane(text);
    return pieces
      ? { pieces }
      : { points, ...(knots && { knots, closed: false }), ...(weights && { weights }) };
  },
  settle,
  count: ({ points }) => points.length,
};
