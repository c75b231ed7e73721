/** Plain textbook formulas, written apart from the code they check. */

export const at = (curve, t) =>
  curve.length === 1
    ? curve[0]
    : at(
        curve.slice(1).map((next, i) => next.map((v, axis) => (1 - t) * curve[i][axis] + t * v)),
        t,
      );

export const hodograph = (curve) =>
  curve.slice(1).map((next, i) => next.map((v, axis) => (curve.length - 1) * (v - curve[i][axis])));

export const blend = (points, shares) =>
  points[0].map((_, axis) => points.reduce((sum, point, i) => sum + point[axis] * shares[i], 0));

export function coxDeBoor(knots, i, degree, t) {
  if (!degree) return knots[i] <= t && t < knots[i + 1] ? 1 : 0;
  const ramp = (j) =>
    knots[j + degree] > knots[j] ? (t - knots[j]) / (knots[j + degree] - knots[j]) : 0;
  return (
    ramp(i) * coxDeBoor(knots, i, degree - 1, t) +
    (1 - ramp(i + 1)) * coxDeBoor(knots, i + 1, degree - 1, t)
  );
}

export function onSpans(spans, t) {
  const {
    curve,
    weights = curve.map(() => 1),
    from,
    to,
  } = spans.find((s) => t < s.to) ?? spans.at(-1);
  const lifted = at(
    curve.map((point, i) => [...point, 1].map((v) => v * weights[i])),
    (t - from) / (to - from),
  );
  return lifted.slice(0, -1).map((v) => v / lifted.at(-1));
}

export const list = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
