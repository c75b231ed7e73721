// Makes a scene's points, degrees, knots and weights agree, whichever of them were given.
import { checkWeights } from '../../core/curve/check.js';
import { fail } from '../../core/error.js';
import { knotNotice } from '../../core/formats/knots.js';
import { MAX_PATCH_DEGREE } from '../../core/limits.js';
import { rowsOf, transpose } from '../../core/surface/net.js';
import type { Net } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import { withBezierDegree } from './degrees.js';
import {
  countsOf,
  DIRECTIONS,
  hasPath,
  hasProfile,
  isBlank,
  isSpline,
  isSplineIn,
  type SurfaceScene,
} from './scene.js';
import { parametersOf, shapeOf } from './shape.js';

type Given = Partial<SurfaceScene>;

const GEOMETRY = ['net', 'profile', 'degree', 'knotsU', 'knotsV', 'closedU', 'closedV', 'weights'];

/** The points that a direction must have for its degree and knots. Knots such as `clamped` take any. */
function neededIn(scene: SurfaceScene, direction: number): number | undefined {
  const { knots, closed } = DIRECTIONS[direction];
  const [list, degree] = [scene[knots], scene.degree[direction]];
  if (Array.isArray(list)) return list.length - 1 - (scene[closed] ? 0 : degree);
  return isSplineIn(scene, direction) ? undefined : degree + 1;
}

/** The degrees that lists of knots have if they are clamped. */
const clampedDegrees = (scene: SurfaceScene): number[] =>
  DIRECTIONS.map(({ knots }, i) => {
    const list = scene[knots];
    const repeats = Array.isArray(list) ? list.lastIndexOf(list[0]) : 0;
    return repeats || scene.degree[i];
  });

/**
 * Cuts points into the rows that the degrees and knots call for. If those were not given and do not
 * fit, a list of 9, 16, 25… points is a square net and any other is a curve.
 */
function inRows(scene: SurfaceScene, given: Given): Net {
  const { net, isList, degree } = scene;
  // Where rows and knots disagree, the check of the knots says how.
  if (!isList && (!given.degree || isSpline(scene))) return net;
  const points = net.flat();
  const count = points.length;
  const side = Math.sqrt(count);
  const isSquare = side > 2 && side % 1 === 0;
  // A profile has the degree and knots in v, and a list is a new path for it.
  if (hasProfile(scene) && isList) return isSquare ? rowsOf(points, side) : net;
  const fitting = (degree: number[]): number | undefined => {
    const [inU, inV] = [0, 1].map((direction) => neededIn({ ...scene, degree }, direction));
    const columns = inU ?? (inV ? count / inV : side);
    const rows = inV ?? count / columns;
    return columns > 0 && columns % 1 === 0 && rows % 1 === 0 && columns * rows === count
      ? columns
      : undefined;
  };
  const columns = fitting(degree) ?? (given.degree ? undefined : fitting(clampedDegrees(scene)));
  if (columns) return rowsOf(points, columns);
  if (given.degree) {
    const named = `Degree "${degree.join(' ')}"`;
    if (isSpline(scene)) fail(`${named} and these knots make no net of ${count} points.`);
    fail(
      `${named} needs ${(degree[0] + 1) * (degree[1] + 1)} points, not ${count}. A B-spline needs knots-u or knots-v.`,
    );
  }
  if (isSquare) return rowsOf(points, side);
  return count > MAX_PATCH_DEGREE + 1 && !(isSplineIn(scene, 0) && !isSplineIn(scene, 1))
    ? fail(`${count} points make no square net. Set degree to say how they form rows.`)
    : [points];
}

/** A profile goes with a curve or with nothing. Of it and a surface's net, the one given stays. */
function withNetOrProfile(scene: SurfaceScene, given: Given): SurfaceScene {
  if (!hasProfile(scene) || !scene.net.length) return scene;
  if (scene.net.flat().length < 2) fail('A profile needs a path of two points or more.');
  if (hasPath(scene)) return scene.net.length > 1 ? { ...scene, net: transpose(scene.net) } : scene;
  if (given.net && given.profile)
    fail('A profile is swept along a curve, but the net has several rows.');
  const bezier = { knotsU: null, knotsV: null, closedU: false, closedV: false, weights: null };
  return { ...scene, ...bezier, ...given, net: scene.net, [given.net ? 'profile' : 'net']: [] };
}

function settleDirection(scene: SurfaceScene, given: Given, direction: number): SurfaceScene {
  const names = DIRECTIONS[direction];
  const isProfile = direction && hasProfile(scene);
  const isNew = !!(isProfile ? given.profile : given.net);
  const count = countsOf(scene)[direction];
  const closed = scene[names.closed] && count > 1;
  let knots = count > 1 ? scene[names.knots] : null;
  let degree = scene.degree[direction];

  if (Array.isArray(knots) && neededIn(scene, direction) !== count) {
    const implied = knots.length - count - 1;
    if (!given[names.knots]) knots = isNew && !given.degree ? null : 'clamped';
    else if (!given.degree && !closed && implied > 0 && implied < count) degree = implied;
  }
  const wanted = given.degree ? degree : count > MAX_PATCH_DEGREE + 1 ? 3 : count - 1;
  if (isProfile && isNew && !knots && !closed && wanted < count - 1)
    [knots, degree] = ['clamped', wanted];

  if (knots || closed) {
    if (!given.degree) degree = clamp(degree, 1, count - 1);
  } else if (!count) degree = 2;
  else if (given.degree && !isNew) scene = withBezierDegree(scene, direction, degree);
  else if (!given.degree || count === 1) degree = count - 1;
  else if (degree !== count - 1) {
    fail(
      `In ${names.name}: Degree ${degree} with no knots needs ${degree + 1} points, not ${count}.`,
    );
  }
  return {
    ...scene,
    [names.knots]: knots,
    [names.closed]: closed,
    degree: scene.degree.with(direction, degree),
  };
}

function settleGeometry(scene: SurfaceScene, given: Given): SurfaceScene {
  // Points that come with a profile are its path, however many they are.
  if (given.net?.length && !given.profile?.length) scene = { ...scene, net: inRows(scene, given) };
  scene = withNetOrProfile({ ...scene, isList: false }, given);
  if (isBlank(scene)) return scene;
  const count = scene.profile.length || scene.net.flat().length;
  if (given.weights) checkWeights(given.weights, count);
  if (scene.weights && scene.weights.length !== count) scene = { ...scene, weights: null };
  return settleDirection(settleDirection(scene, given, 0), given, 1);
}

/** For each of u and v that was given outside its range, a sentence. */
const outOfRange = (scene: SurfaceScene, given: Given): string[] =>
  DIRECTIONS.flatMap(({ name }, i) => {
    const [value, breaks] = [given[name], isBlank(scene) ? [] : shapeOf(scene).breaks[i]];
    const [from, to] = [breaks[0], breaks.at(-1)!];
    return value! < from || value! > to
      ? `${name}: "${value}" is not a number from ${from} to ${to}.`
      : [];
  });

export function settle(scene: SurfaceScene, given: Given): SurfaceScene {
  if (!GEOMETRY.some((name) => name in given)) {
    const [fault] = outOfRange(scene, given);
    return fault ? fail(fault) : scene;
  }
  scene = settleGeometry(scene, given);
  if (isBlank(scene)) return scene;
  // Working out the shape checks the knots and the limits.
  const [u, v] = parametersOf(scene);
  return { ...scene, u, v };
}

export const notices = (scene: SurfaceScene, given: Given): (string | false)[] => [
  ...outOfRange(scene, given),
  ...DIRECTIONS.map(({ knots, closed }, i) => {
    const list = given[knots];
    return (
      !given.degree && !scene[closed] && Array.isArray(list) && knotNotice(list, countsOf(scene)[i])
    );
  }),
];
