import { extentOf } from '../box.js';
import { sample } from '../curve/sample.js';
import type { Curve, Point } from '../types.js';
import { clamp, distance, lerp } from '../vector.js';
import { shareOfSegment, squaredToSegment } from './stroke.js';

/** The largest distance between a stroke and its fit, and the two points that far apart. */
export interface FitError {
  distance: number;
  onStroke: Point;
  onCurve: Point;
}

/** A stretch of a polyline, all within `radius` of its chord, and its two halves. */
interface Strip {
  from: number;
  to: number;
  radius: number;
  halves?: [Strip, Strip];
}

/** Coordinates in one list: x0, y0, x1, … */
type Polyline = number[];

/** The two lines run side by side, so a vertex's neighbour is first sought this many segments on. */
const LOOKAHEAD = 12;

const toChord = (line: Polyline, from: number, to: number, x: number, y: number): number =>
  Math.sqrt(
    squaredToSegment(
      x - line[from],
      y - line[from + 1],
      line[to] - line[from],
      line[to + 1] - line[from + 1],
    ),
  );

function stripOf(line: Polyline, from: number, to: number): Strip {
  if (to - from <= 2) return { from, to, radius: 0 };
  let radius = 0;
  for (let i = from + 2; i < to; i += 2) {
    radius = Math.max(radius, toChord(line, from, to, line[i], line[i + 1]));
  }
  const middle = 2 * ((from + to) >> 2);
  return { from, to, radius, halves: [stripOf(line, from, middle), stripOf(line, middle, to)] };
}

/** The vertex of `vertices` that is furthest from `line`, and its nearest point there. */
function furthest(vertices: Polyline, line: Polyline, root: Strip): [Point, Point] {
  let pair: [Point, Point] = [vertices.slice(0, 2), line.slice(0, 2)];
  let record = -1;
  let nearest = 0;
  let least: number;
  let x: number;
  let y: number;
  const bound = ({ from, to, radius }: Strip): number => toChord(line, from, to, x, y) - radius;
  const search = (strip: Strip, atLeast: number): void => {
    // A vertex that cannot beat the record needs no exact distance.
    if (atLeast >= least || least <= record) return;
    if (!strip.halves) {
      least = atLeast;
      nearest = strip.from;
      return;
    }
    const bounds = strip.halves.map(bound);
    const nearer = +(bounds[1] < bounds[0]);
    search(strip.halves[nearer], bounds[nearer]);
    search(strip.halves[1 - nearer], bounds[1 - nearer]);
  };
  const isNearAhead = (): boolean => {
    for (const end = Math.min(root.to, nearest + 2 * LOOKAHEAD); nearest < end; nearest += 2) {
      if (toChord(line, nearest, nearest + 2, x, y) <= record) return true;
    }
    return false;
  };
  // A coarse pass nearly reaches the record, so that few vertices of the full one need a search.
  for (const stride of [2 * Math.ceil(vertices.length / 1024), 2]) {
    for (let i = 0; i < vertices.length; i += stride) {
      x = vertices[i];
      y = vertices[i + 1];
      if (isNearAhead()) continue;
      least = Infinity;
      search(root, bound(root));
      if (least <= record) continue;
      record = least;
      const [a, b] = [nearest, Math.min(root.to, nearest + 2)].map((at) => line.slice(at, at + 2));
      pair = [[x, y], lerp(a, b, shareOfSegment(x - a[0], y - a[1], b[0] - a[0], b[1] - a[1]))];
    }
  }
  return pair;
}

/**
 * Prepares to measure fits of one stroke both ways: from every sample to the curve, and from the
 * curve to the drawn polyline. The curve is taken at 8 to 1,024 points a piece.
 */
export function errorMeter(stroke: Point[]): (pieces: Curve[]) => FitError {
  const size = extentOf(stroke) || 1;
  const drawn = stroke.flat().map((value) => value / size);
  const drawnStrips = stripOf(drawn, 0, drawn.length - 2);
  return (pieces) => {
    const count = clamp(Math.round(8192 / pieces.length), 8, 1024);
    const curve = pieces.flatMap((piece) => [...sample(piece, count)]).map((value) => value / size);
    const there = furthest(drawn, curve, stripOf(curve, 0, curve.length - 2));
    const back = furthest(curve, drawn, drawnStrips).reverse() as [Point, Point];
    const [onStroke, onCurve] = (distance(...there) > distance(...back) ? there : back).map(
      (point) => point.map((value) => value * size),
    );
    return { distance: distance(onStroke, onCurve), onStroke, onCurve };
  };
}
