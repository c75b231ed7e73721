import type { Curve, Point } from '../types.js';
import { clamp } from '../vector.js';
import { checkPlaneCurve } from './check.js';
import { findContacts, findOwnContacts, gapOf, type Contact, type Search } from './contacts.js';
import { spotOn, TOUCH, type Piece, type Spot } from './piece.js';

export interface Intersection {
  /** The parameter on the first curve. */
  t: number;
  /** The parameter on the second. */
  u: number;
  point: Point;
}

/** Contacts of one touch or overlap follow each other more closely than this in both parameters. */
const NEIGHBOURING = 1 / 64;

/** A power of two to divide by, which changes no digit and keeps products in range. */
function unitOf(...curves: Curve[]): number {
  let largest = 0;
  for (const curve of curves) {
    for (const [x, y] of curve) largest = Math.max(largest, Math.abs(x), Math.abs(y));
  }
  return 2 ** Math.floor(Math.log2(largest)) || 1;
}

const pieceOf = (curve: Curve, unit: number, weights?: number[]): Piece => ({
  x: curve.map((point) => point[0] / unit),
  y: curve.map((point) => point[1] / unit),
  weights,
  from: 0,
  to: 1,
});

/** Whether the curves stay together from one contact to the other. */
const areJoined = ({ curveA, curveB }: Search, one: Contact, other: Contact): boolean =>
  // Not at the middle, where a symmetric figure has a crossing of its own.
  [0.41, 0.77].every((share) => {
    const a = spotOn(curveA, one.a.t + share * (other.a.t - one.a.t));
    const [low, high] = [Math.min(one.b.t, other.b.t), Math.max(one.b.t, other.b.t)];
    for (let step = 0, u = one.b.t + share * (other.b.t - one.b.t); step < 8; step++) {
      const b = spotOn(curveB, clamp(u, low, high));
      if (gapOf({ a, b }) <= 4 * TOUCH) return true;
      u = b.t + (((a.x - b.x) * b.dx + (a.y - b.y) * b.dy) / (b.dx ** 2 + b.dy ** 2) || 0);
    }
    return false;
  });

/** Groups contacts that belong to one crossing, touch or overlap. */
function runsOf(search: Search, contacts: Contact[]): Contact[][] {
  const runs: Contact[][] = [];
  for (const contact of contacts.sort((p, q) => p.a.t - q.a.t)) {
    const run = runs.find((run) => {
      const last = run[run.length - 1];
      const apart = Math.max(contact.a.t - last.a.t, Math.abs(contact.b.t - last.b.t));
      return apart < NEIGHBOURING && areJoined(search, last, contact);
    });
    if (run) run.push(contact);
    else runs.push([contact]);
  }
  return runs;
}

/** The end of the curve in place of a spot that is there. */
function snapped(curve: Piece, spot: Spot): Spot {
  const end = spotOn(curve, Math.round(spot.t));
  return gapOf({ a: spot, b: end }) <= 4 * TOUCH ? end : spot;
}

const doubtOf = (contact: Contact): number => gapOf(contact) + (contact.isTouch ? 0 : 1);

/**
 * A run is told by the curves' ends that lie in it, or else by its most exact contact, unless that
 * is inside an overlap.
 */
function summaryOf({ curveA, curveB }: Search, run: Contact[], runs: Contact[][]): Contact[] {
  const ends = run
    .map(({ a, b }) => ({ a: snapped(curveA, a), b: snapped(curveB, b) }))
    .filter(({ a, b }) => a.t % 1 === 0 || b.t % 1 === 0);
  if (ends.length) return ends;
  const best = run.reduce((p, q) => (doubtOf(q) < doubtOf(p) ? q : p));
  const surrounds = (other: Contact[]): boolean =>
    other[0].a.t < run[0].a.t && other.at(-1)!.a.t > run.at(-1)!.a.t;
  return runs.some(surrounds) ? [] : [best];
}

function resultsOf(search: Search, runs: Contact[][], unit: number): Intersection[] {
  const summaries: Contact[] = [];
  for (const run of runs) summaries.push(...summaryOf(search, run, runs));
  const places: Contact[] = [];
  for (const contact of summaries.sort((p, q) => p.a.t - q.a.t)) {
    if (places.every(({ a }) => gapOf({ a, b: contact.a }) > 16 * TOUCH)) places.push(contact);
  }
  return places.map(({ a, b }) => ({ t: a.t, u: b.t, point: [a.x * unit, a.y * unit] }));
}

/**
 * Where two plane curves cross or touch, by rising t; a segment is a curve of two points. Each place
 * comes once, even if a curve passes it twice, and an overlap is given by the curves' ends that lie
 * in it. Curves touch if they come within 10⁻¹³ of their largest coordinate. `weights` are those of
 * the first curve.
 */
export function intersections(a: Curve, b: Curve, weights?: number[]): Intersection[] {
  checkPlaneCurve(a, weights);
  checkPlaneCurve(b);
  const unit = unitOf(a, b);
  const search: Search = { curveA: pieceOf(a, unit, weights), curveB: pieceOf(b, unit), found: [] };
  findContacts(search, search.curveA, search.curveB);
  return resultsOf(search, runsOf(search, search.found), unit);
}

/** Where a plane curve meets itself, with t < u. The ends of a closed curve count; a cusp does not. */
export function selfIntersections(curve: Curve, weights?: number[]): Intersection[] {
  checkPlaneCurve(curve, weights);
  const unit = unitOf(curve);
  const piece = pieceOf(curve, unit, weights);
  const search: Search = { curveA: piece, curveB: piece, found: [] };
  findOwnContacts(search, piece);
  // Halves always meet where they were cut. The two sides of a cusp or a fold enclose nothing.
  const enclosesArea = (contact: Contact): boolean => {
    const middle = spotOn(piece, (contact.a.t + contact.b.t) / 2);
    return !areJoined(search, contact, { a: middle, b: middle });
  };
  const apart = search.found.filter(({ a, b }) => b.t - a.t > 1e-9);
  const loops = runsOf(search, apart).filter((run) => run.every(enclosesArea));
  return resultsOf(search, loops, unit);
}
