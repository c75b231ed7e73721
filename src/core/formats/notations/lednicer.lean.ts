import { needsWholeKit } from '../../error.js';
import type { Point } from '../../types.js';

export function outlineOf(sides: Point[], [upper, lower]: number[]): undefined {
  const restarts =
    upper + lower === sides.length && lower > 1 && sides[upper]?.[0] < sides[upper - 1]?.[0];
  if (
    restarts &&
    Math.abs(sides[upper][0] - sides[0][0]) < (sides[upper - 1][0] - sides[0][0]) / 10
  )
    needsWholeKit();
}
