import type { Curve, Net, Point } from '../types.js';
import { add, addScaled, dot, lerp, normalize, subtract } from '../vector.js';
import { isWithin } from './continuity.js';
import { degreeAcross, edgeCurve, type Edge } from './edges.js';
import { modelOf, type Model } from './seams.js';
import { smoothSeams } from './smooth.js';

/** Whether two directions are within 37°: a corner of five patches passes, a diagonal does not. */
const agree = (a: Point, b: Point): boolean => dot(normalize(a), normalize(b)) > 0.8;

const backwards = (curve: Curve): Curve => [...curve].reverse();

/**
 * Adds a patch that carries on smoothly from a free edge. In a notch or a hole it is sewn to the
 * other free edges around it too. No existing point moves.
 */
export function addPatch(model: Model, edge: Edge): Net[] {
  const { nets, tolerance } = model;
  const rowsAt = (each: Edge): Curve[] => [0, 1].map((depth) => edgeCurve(nets, each, depth));
  // Taken backwards, so that the new patch faces the same way as its neighbour.
  const [base, inside] = rowsAt(edge).map(backwards);
  const degree = degreeAcross(nets, edge);
  const last = base.length - 1;
  let net = Array.from({ length: degree + 1 }, (_, row) =>
    base.map((point, i) => lerp(point, inside[i], -row)),
  );

  const meet = (a: Point, b: Point): boolean => isWithin(subtract(a, b), tolerance);
  const isOnBase = (point: Point): boolean => meet(point, base[0]) || meet(point, base[last]);
  // Sewn to an edge between the base's own corners, as at the end of a tube, the patch would fold.
  const free = model.freeEdges
    .map(rowsAt)
    .filter(([curve]) => !isOnBase(curve[0]) || !isOnBase(curve.at(-1)!))
    .flatMap((rows) => [rows, rows.map(backwards)]);
  /** The offsets from a guessed side to a free edge that sets out from the same corner and fits. */
  const offsetsTo = (guess: Curve, fits: (rows: Curve[]) => boolean): Point[] | undefined =>
    free
      .find(
        (rows) => rows[0].length === guess.length && meet(rows[0][0], guess[0]) && fits(rows),
      )?.[0]
      .map((point, i) => subtract(point, guess[i]));

  const [left, right] = [0, last].map((column) => {
    const guess = net.map((row) => row[column]);
    const way = subtract(guess[1], guess[0]);
    return offsetsTo(guess, ([curve]) =>
      [1, degree].some((i) => agree(subtract(curve[i], curve[0]), way)),
    );
  });
  const [from, to] = [left ?? right, right ?? left];
  if (from && to) {
    net = net.map((points, row) =>
      points.map((point, i) => add(point, lerp(from[row], to[row], i / last))),
    );
  }

  // The far side is sewn to a patch that carries on where a side ends.
  const topFrom = (guess: Curve, before: Point): Point[] | undefined =>
    offsetsTo(guess, ([[corner], [handle]]) =>
      agree(subtract(handle, corner), subtract(corner, before)),
    );
  const top =
    topFrom(net[degree], net[degree - 1][0]) ??
    topFrom(backwards(net[degree]), net[degree - 1][last])?.reverse();
  if (top) {
    net = net.map((points, row) =>
      points.map((point, i) => addScaled(point, top[i], row / degree)),
    );
  }
  return smoothSeams(modelOf([...nets, net], model), nets.length);
}
