import type { Point } from '../../types.js';
import { addScaled, subtract } from '../../vector.js';
import type { Pen } from './pen.js';

/**
 * Draws an SVG arc as cubics of at most a quarter turn, which stay within 0.03% of the radius.
 * The pen has y up, so SVG's angles and sweep are mirrored.
 */
export function drawArc(pen: Pen, [rx, ry, degrees, large, sweep]: number[], to: Point): void {
  const { abs, cos, sin, PI } = Math;
  if (`${to}` === `${pen.at}`) return;
  if (!rx || !ry) return pen.draw(to);
  const [c, s] = [cos((degrees * PI) / 180), -sin((degrees * PI) / 180)];
  // The chord, in the space where the ellipse is a unit circle.
  const [dx, dy] = subtract(to, pen.at);
  const [x, y] = [(c * dx + s * dy) / abs(rx), (c * dy - s * dx) / abs(ry)];
  const halfChord = Math.hypot(x, y) / 2;
  // Radii too small to span the chord grow until they do.
  const growth = Math.max(1, halfChord);
  const small = 2 * Math.asin(halfChord / growth);
  const turn = (large ? 2 * PI - small : small) * (sweep ? -1 : 1);
  const count = Math.ceil(abs(turn) / (PI / 2) - 1e-6) || 1;
  const step = turn / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  /** The direction of travel after `steps` steps, scaled back to the ellipse. */
  const heading = (steps: number): Point => {
    const angle = Math.atan2(y, x) - turn / 2 + steps * step;
    const [u, v] = [abs(rx) * cos(angle), abs(ry) * sin(angle)];
    return [c * u - s * v, s * u + c * v].map((value) => value * growth * Math.sign(turn));
  };
  for (let i = 1; i <= count; i++) {
    const end = i < count ? addScaled(pen.at, heading(i - 0.5), 2 * sin(step / 2)) : to;
    pen.draw(addScaled(pen.at, heading(i - 1), handle), addScaled(end, heading(i), -handle), end);
  }
}
