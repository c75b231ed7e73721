import type { Curve, Net } from '../types.js';
import { add, addScaled, dot, lerp, normalize, subtract } from '../vector.js';
import { isWithin } from './continuity.js';
import { degreeAcross, pointAt, stripOf, type Edge } from './edges.js';
import { modelOf, type Model } from './seams.js';
import { smoothSeams } from './smooth.js';

/**
 * Adds a patch that carries on smoothly from a free edge. In a notch or a hole it is sewn to the
 * other free edges around it too. No existing point moves.
 */
export function addPatch(model: Model, edge: Edge): Net[] {
  const { nets, tolerance } = model;
  const curveOf = (each: Edge, depth = 0): Curve =>
    stripOf(nets, each, depth).map((id) => pointAt(nets, id));
  // Taken backwards, so that the new patch faces the same way as its neighbour.
  const [base, inside] = [0, 1].map((depth) => curveOf(edge, depth).reverse());
  const degree = degreeAcross(nets, edge);
  const last = base.length - 1;
  let net = Array.from({ length: degree + 1 }, (_, row) =>
    base.map((point, i) => lerp(point, inside[i], -row)),
  );

  const free = model.freeEdges.flatMap((each) => [curveOf(each), curveOf(each).reverse()]);
  const meets = (a: number[], b: number[]): boolean => isWithin(subtract(a, b), tolerance);
  const heading = (curve: Curve): number[] => normalize(subtract(curve[1], curve[0]));
  const [left, right] = [0, last].map((column) => {
    const guess = net.map((row) => row[column]);
    return free
      .find(
        (curve) =>
          curve.length === guess.length &&
          meets(curve[0], guess[0]) &&
          dot(heading(curve), heading(guess)) > 0.7,
      )
      ?.map((point, row) => subtract(point, guess[row]));
  });
  const [from, to] = [left ?? right, right ?? left];
  if (from && to) {
    net = net.map((points, row) =>
      points.map((point, i) => add(point, lerp(from[row], to[row], i / last))),
    );
  }
  const far = net[degree];
  const top = free.find(
    (curve) =>
      curve.length === far.length && meets(curve[0], far[0]) && meets(curve[last], far[last]),
  );
  if (top) {
    net = net.map((points, row) =>
      points.map((point, i) => addScaled(point, subtract(top[i], far[i]), row / degree)),
    );
  }
  return smoothSeams(modelOf([...nets, net], model), nets.length);
}
