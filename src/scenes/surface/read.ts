// Attributes and files.
import { checkPoints } from '../../core/check.js';
import { fail } from '../../core/error.js';
import { parseNumbers } from '../../core/formats/number.js';
import { parsePoints } from '../../core/formats/points.js';
import { readSurface } from '../../core/formats/surface.js';
import { checkLimit, MAX_PATCH_DEGREE } from '../../core/limits.js';
import { checkRows } from '../../core/surface/net.js';
import { MAX_SURFACE_POINTS, type Knots } from '../../core/surface/nurbs.js';
import type { Net, Point } from '../../core/types.js';
import { choice, listOf, number, numbers, parseJSON } from '../fields.js';
import type { Reading } from '../model.js';
import type { SurfaceScene } from './scene.js';

const MOST_PROFILE_POINTS = 64;

export function readRows(value: unknown): Net {
  const net = typeof value === 'string' ? parseJSON(value || '[]') : value;
  if (Array.isArray(net) && !net.length) return [];
  checkRows(net);
  checkLimit(net.length * net[0].length, MAX_SURFACE_POINTS, 'points in a surface');
  return net.map((row) => row.map((point) => [...point]));
}

export function readDegree(value: unknown): number[] {
  const list = typeof value === 'number' ? [value] : value;
  const degree = listOf(number(0, MAX_PATCH_DEGREE, true), parseNumbers)(list);
  if (!degree.length || degree.length > 2) fail('Expected the degrees in u and v, such as "3 3".');
  return [degree[0], degree.at(-1)!];
}

export const readKnots = (value: unknown): Knots =>
  typeof value === 'string' && /^\s*[a-z]/i.test(value)
    ? choice(['clamped', 'uniform'] as const)(value)
    : numbers()(value);

/** One list, or JSON rows. Outside this range, derivatives are mostly rounding. */
export function readWeights(value: unknown): number[] {
  const list = typeof value === 'string' && /^\s*\[/.test(value) ? parseJSON(value) : value;
  return numbers(1e-6, 1e6)(Array.isArray(list) ? list.flat() : list);
}

export function readProfile(value: unknown): Point[] {
  const points = typeof value === 'string' ? parsePoints(value) : value;
  if (Array.isArray(points) && !points.length) return [];
  checkPoints(points, 2);
  checkLimit(points.length, MOST_PROFILE_POINTS, 'points in a profile');
  if (points[0].length > 2) fail('A profile is a plane curve. Write each point as r,z.');
  return points.map((point) => [...point]);
}

/** A list of points takes the scene's knots and weights if they fit it. A file brings its own, or has none. */
export function readText(text: string): Reading<SurfaceScene> {
  const { net, degree, knotsU, knotsV, weights, isList, notices } = readSurface(text);
  const read = { net, notices, ...(weights && { weights: readWeights(weights) }) };
  if (isList) return { ...read, isList };
  return {
    weights: null,
    ...read,
    ...(degree && { degree }),
    knotsU: knotsU ?? (degree && degree[0] < net[0].length - 1 ? 'clamped' : null),
    knotsV: knotsV ?? (degree && degree[1] < net.length - 1 ? 'clamped' : null),
    closedU: false,
    closedV: false,
    profile: [],
  };
}
