import { pointAt } from '../curve/bernstein.js';
import { derivative } from '../curve/derivative.js';
import type { Curve } from '../types.js';
import { addScaled } from '../vector.js';

/** A curve as pieces that SVG can hold: itself up to a cubic, else cubics that match its velocity. */
function cubicsOf(curve: Curve): Curve[] {
  if (curve.length < 5) return [curve];
  const count = 3 * curve.length;
  const velocity = derivative(curve);
  return Array.from({ length: count }, (_, i) => {
    const [[start, leaving], [end, arriving]] = [i, i + 1].map((step) =>
      [curve, velocity].map((of) => pointAt(of, step / count)),
    );
    const reach = 1 / (3 * count);
    return [start, addScaled(start, leaving, reach), addScaled(end, arriving, -reach), end];
  });
}

/**
 * Pieces as SVG path data, with y negated. A gap starts a new part, and `closed` closes each part.
 * Numbers are exact unless `decimals` is given. Pieces above degree 3 are approximated by cubics.
 */
export function toPathData(pieces: Curve[], closed = false, decimals?: number): string {
  const write = (value: number): number =>
    decimals === undefined ? value : +value.toFixed(decimals);
  const close = closed ? 'Z' : '';
  let data = '';
  let at: string | undefined;
  for (const piece of pieces.flatMap(cubicsOf)) {
    const [start, ...rest] = piece.map(([x, y]) => `${write(x)} ${write(-y)}`);
    if (start !== at) data += `${data && close}M${start}`;
    if (rest.length) data += 'LQC'[rest.length - 1] + rest.join(' ');
    at = rest.at(-1);
  }
  return data && data + close;
}
