// The givens of a question about a place on a patch.
import { fail } from '../error.js';
import { checkLimit } from '../limits.js';
import { checkNet } from '../surface/net.js';
import type { Net } from '../types.js';
import { parameterFor } from './polygon.js';
import type { Random } from './random.js';
import { curves, namedDots, patch, placesOf, polygon, type Named } from './shapes.js';
import type { Question, QuestionOptions, Step } from './task.js';
import { blend, stated, stepOf, symbol, type Worked } from './working.js';

const MOST_DEGREE = 5;

export interface PlaceOnPatch {
  net: Net;
  rows: Named[][];
  u: number;
  v: number;
  stated: Pick<Question, 'points' | 'givens' | 'shapes' | 'camera'>;
}

export const PATCH_GIVENS: (keyof QuestionOptions)[] = ['net', 'patches', 'u', 'v'];

/** Whole heights over a square, of degree 1 or 2 each way, with a twist so that it is never flat. */
function randomNet(random: Random): Net {
  const stops = (): number[] => (random(0, 1) ? [0, 2, 4] : [0, 4]);
  const [xs, ys] = [stops(), stops()];
  for (;;) {
    const net = ys.map((y) => xs.map((x) => [x, y, random(0, 3)]));
    if (net[0][0][2] + net[1][1][2] !== net[0][1][2] + net[1][0][2]) return net;
  }
}

export function placeOnPatch(random: Random, options: QuestionOptions): PlaceOnPatch {
  const net = options.net ?? options.patches?.[0] ?? randomNet(random);
  checkNet(net);
  const sides = [net.length, net[0].length];
  if (Math.min(...sides) < 2) fail('A patch needs at least two rows of two points.');
  checkLimit(Math.max(...sides) - 1, MOST_DEGREE, 'for the degree of a patch in a question');
  const rows = net.map((row, j) => row.map((at, i) => ({ name: symbol('P', `${i}${j}`), at })));
  return {
    net,
    rows,
    u: parameterFor(random, options.u, 'u'),
    v: parameterFor(random, options.v, 'v'),
    stated: {
      points: net.flat(),
      camera: [15, 50],
      givens: [...rows.flat().map(stated), ['S(u, v) = Σ Bᵢ(u) Bⱼ(v) Pᵢⱼ']],
      shapes: [patch(net, 0), namedDots(rows.flat(), 'given')],
    },
  };
}

/** The point at `t` of each line of a net. Together they control the curve that runs across them. */
export const across = (lines: Named[][], t: number, letter: string): Worked[] =>
  lines.map((line, i) => blend(symbol(letter, i), line, t));

export const acrossStep = (points: Worked[], level: number): Step =>
  stepOf(points, [curves([placesOf(points)], level), ...polygon(points, level)]);
