// The search for common points of two curves. It may find one place many times.
import type { Point } from '../types.js';
import { clamp, normalize } from '../vector.js';
import {
  areApart,
  chordOf,
  crossOnceAtMost,
  halve,
  isMonotone,
  sizeOf,
  spotOn,
  TOUCH,
  type Piece,
  type Spot,
} from './piece.js';

/** A spot on each curve. */
export interface Contact {
  a: Spot;
  b: Spot;
  /** Whether it was found as the place where the curves are parallel. */
  isTouch?: boolean;
}

export interface Search {
  curveA: Piece;
  curveB: Piece;
  found: Contact[];
}

/**
 * Pieces this short in t that still run side by side are compared at `STEPS` places. A wave that
 * fits between two of those is about as high as rounding.
 */
const NARROW = 2 ** -10;
const STEPS = 4;

/** Pieces this short overlap if they are together at all of those places. */
const SHORT = 2 ** -6;

/** As near as a few roundings allow. */
const EXACT = TOUCH / 100;

export const gapOf = ({ a, b }: Contact): number =>
  Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

const contactAt = ({ curveA, curveB }: Search, t: number, u: number): Contact => ({
  a: spotOn(curveA, t),
  b: spotOn(curveB, u),
});

/** Halves pieces until they are apart, cross simply, run side by side or have shrunk to a point. */
export function findContacts(search: Search, a: Piece, b: Piece): void {
  if (areApart(a, b) || (crossOnceAtMost(a, b) && findCrossing(search, a, b))) return;
  const sizeA = sizeOf(a);
  const sizeB = sizeOf(b);
  const width = Math.max(a.to - a.from, b.to - b.from);
  if (width <= SHORT && runSideBySide(a, b) && findAlongside(search, a, b, width <= NARROW)) return;
  if (Math.max(sizeA, sizeB) <= TOUCH) search.found.push(contactAt(search, a.from, b.from));
  else if (sizeA > sizeB) for (const half of halve(a)) findContacts(search, half, b);
  else for (const half of halve(b)) findContacts(search, a, half);
}

/** A piece that is monotone cannot cross itself; any other may, within a half or between the two. */
export function findOwnContacts(search: Search, piece: Piece): void {
  if (sizeOf(piece) <= TOUCH || isMonotone(piece, chordOf(piece))) return;
  const halves = halve(piece);
  findContacts(search, ...halves);
  for (const half of halves) findOwnContacts(search, half);
}

/** Newton's method, kept within the pieces. Says whether it arrived. */
function findCrossing(search: Search, first: Piece, second: Piece): boolean {
  let t = (first.from + first.to) / 2;
  let u = (second.from + second.to) / 2;
  for (let step = 0, previous = Infinity; step < 12; step++) {
    const contact = contactAt(search, t, u);
    const { a, b } = contact;
    const gap = gapOf(contact);
    if (gap < EXACT || gap >= previous) {
      if (gap <= TOUCH) search.found.push(contact);
      return gap <= TOUCH;
    }
    previous = gap;
    const turn = a.dx * b.dy - a.dy * b.dx;
    t = clamp(t + ((b.x - a.x) * b.dy - (b.y - a.y) * b.dx) / turn, first.from, first.to);
    u = clamp(u + ((b.x - a.x) * a.dy - (b.y - a.y) * a.dx) / turn, second.from, second.to);
  }
  return false;
}

function runSideBySide(a: Piece, b: Piece): boolean {
  const [[ax, ay], [bx, by]] = [chordOf(a), chordOf(b)];
  const isParallel = Math.abs(ax * by - ay * bx) < Math.abs(ax * bx + ay * by);
  return isParallel && isMonotone(a, [ax, ay]) && isMonotone(b, [ax, ay]);
}

/** A contact that is yet to be judged: a spot on each of two pieces, at one place along them. */
interface Section extends Contact {
  along: number;
  /** How far the second piece is to the left of the first. */
  height: number;
  /** Its sign is that of the difference of their slopes. */
  slope: number;
}

/** Where a piece starts and ends along a unit direction. */
const reachOf = ({ x, y }: Piece, [dx, dy]: Point): number[] => [
  x[0] * dx + y[0] * dy,
  x[x.length - 1] * dx + y[y.length - 1] * dy,
];

/** The spot of a monotone piece that is so far along a unit direction, by Newton's method. */
function spotAlong(curve: Piece, piece: Piece, direction: Point, along: number): Spot {
  const { from, to } = piece;
  const [dx, dy] = direction;
  const [start, end] = reachOf(piece, direction);
  let t = from + ((to - from) * (along - start)) / (end - start);
  for (let step = 0; ; step++) {
    const spot = spotOn(curve, clamp(t, from, to));
    const miss = along - spot.x * dx - spot.y * dy;
    if (step === 8 || Math.abs(miss) < EXACT) return spot;
    t = spot.t + (miss / (spot.dx * dx + spot.dy * dy) || 0);
  }
}

/** The section between two at which a measure is zero, if it changes sign, by the Illinois method. */
function zeroBetween(
  sectionAt: (along: number) => Section,
  kept: Section,
  last: Section,
  measure: 'height' | 'slope',
): Section | undefined {
  if (kept[measure] * last[measure] > 0) return;
  for (let step = 0, weight = kept[measure]; step < 40 && last[measure]; step++) {
    const move = ((kept.along - last.along) * last[measure]) / (last[measure] - weight);
    if (Math.abs(move) < EXACT) break;
    const next = sectionAt(last.along + move);
    if (next[measure] * last[measure] > 0) weight /= 2;
    else [kept, weight] = [last, last[measure]];
    last = next;
  }
  return last;
}

/**
 * Seen along their common direction, two such pieces are graphs. They cross where the difference of
 * the graphs changes sign, and may touch where that of their slopes does. Returns whether that
 * has settled them: unless they are narrow, only an overlap does.
 */
function findAlongside(
  { curveA, curveB, found }: Search,
  first: Piece,
  second: Piece,
  isNarrow: boolean,
): boolean {
  const direction = normalize(chordOf(first));
  const sectionAt = (along: number): Section => {
    const a = spotAlong(curveA, first, direction, along);
    const b = spotAlong(curveB, second, direction, along);
    const height = (b.y - a.y) * direction[0] - (b.x - a.x) * direction[1];
    return { a, b, along, height, slope: a.dx * b.dy - a.dy * b.dx };
  };
  const reaches = [...reachOf(first, direction), ...reachOf(second, direction)];
  const [, low, high] = reaches.sort((a, b) => a - b);
  let start = sectionAt(low);
  const candidates: (Contact | undefined)[] = [start];
  for (let step = 1; step <= STEPS; step++) {
    const end = sectionAt(low + ((high - low) * step) / STEPS);
    if (!isNarrow && Math.max(gapOf(start), gapOf(end)) > TOUCH) return false;
    candidates.push(end);
    // Where the pieces overlap, signs are rounding.
    if (gapOf(start) > EXACT || gapOf(end) > EXACT) {
      const turn = zeroBetween(sectionAt, start, end, 'slope');
      candidates.push(
        zeroBetween(sectionAt, start, turn ?? end, 'height'),
        turn && { ...turn, isTouch: true },
        turn && zeroBetween(sectionAt, turn, end, 'height'),
      );
    }
    start = end;
  }
  for (const contact of candidates) if (contact && gapOf(contact) <= TOUCH) found.push(contact);
  return true;
}
