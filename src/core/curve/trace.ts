import type { Curve } from '../types.js';
import { squaredToSegment } from '../fit/stroke.js';
import { binomials } from './bernstein.js';

/** A point of a plane curve, and its parameter. */
export interface Station {
  t: number;
  at: [number, number];
}

/** Horner's rule in t / (1 − t), from the nearer end, which is as stable as the Bernstein form. */
function stationsOn(curve: Curve): (t: number) => Station {
  const degree = curve.length - 1;
  const [x0, y0] = curve[0];
  const row = binomials(degree);
  const xs = row.map((binomial, i) => binomial * (curve[i][0] - x0));
  const ys = row.map((binomial, i) => binomial * (curve[i][1] - y0));
  return (t) => {
    const far = Math.max(t, 1 - t);
    const ratio = Math.min(t, 1 - t) / far;
    let x = 0;
    let y = 0;
    for (let k = 0; k <= degree; k++) {
      const i = t < 0.5 ? degree - k : k;
      x = x * ratio + xs[i];
      y = y * ratio + ys[i];
    }
    const power = far ** degree;
    return { t, at: [x0 + x * power, y0 + y * power] };
  };
}

const MAX_DEPTH = 8;

/**
 * A polyline for drawing a plane curve of high degree, in linear time a point where `flatten` takes
 * quadratic. It keeps to about `tolerance`, without `flatten`'s proof.
 */
export function traceCurve(curve: Curve, tolerance: number): Station[] {
  const stationAt = stationsOn(curve);
  const stations = [stationAt(0)];
  const reach = (to: Station, depth: number): void => {
    const from = stations[stations.length - 1];
    const middle = stationAt((from.t + to.t) / 2);
    const [x, y] = from.at;
    const miss = squaredToSegment(middle.at[0] - x, middle.at[1] - y, to.at[0] - x, to.at[1] - y);
    if (depth < MAX_DEPTH && miss > tolerance ** 2) {
      reach(middle, depth + 1);
      reach(to, depth + 1);
    } else stations.push(to);
  };
  // In the angle whose cosine is 1 − 2t, every basis function is a bell about 1/√n wide. With three
  // steps to that, no wave of the curve can hide between two of them.
  const steps = Math.ceil(3 * Math.PI * Math.sqrt(curve.length));
  for (let i = 1; i <= steps; i++) reach(stationAt((1 - Math.cos((Math.PI * i) / steps)) / 2), 0);
  return stations;
}
