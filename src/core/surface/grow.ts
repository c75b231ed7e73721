import type { Curve, Net, Point } from '../types.js';
import { add, addScaled, dot, lerp, normalize, scale, subtract } from '../vector.js';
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
  const chord = (curve: Curve): Point => normalize(subtract(curve.at(-1)!, curve[0]));
  const heading = (curve: Curve): Point => normalize(subtract(curve[1], curve[0]));
  /** The offsets from a guessed side to a free edge that sets out from the same corner, that way. */
  const offsetsTo = (guess: Curve, way = chord(guess)): Point[] | undefined =>
    free
      .find(
        (curve) =>
          curve.length === guess.length &&
          isWithin(subtract(curve[0], guess[0]), tolerance) &&
          [heading(curve), chord(curve)].some((own) => dot(own, way) > 0.7),
      )
      ?.map((point, i) => subtract(point, guess[i]));
  const [left, right] = [0, last].map((column) => offsetsTo(net.map((row) => row[column])));
  const [from, to] = [left ?? right, right ?? left];
  if (from && to) {
    net = net.map((points, row) =>
      points.map((point, i) => add(point, lerp(from[row], to[row], i / last))),
    );
  }
  const top =
    offsetsTo(net[degree], chord(base)) ??
    offsetsTo([...net[degree]].reverse(), scale(chord(base), -1))?.reverse();
  if (top) {
    net = net.map((points, row) =>
      points.map((point, i) => addScaled(point, top[i], row / degree)),
    );
  }
  return smoothSeams(modelOf([...nets, net], model), nets.length);
}
