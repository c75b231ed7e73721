/** Where curves cross, by brute force, sharing no code with the core. */

export function pointOn(curve, t) {
  const [x, y] = [0, 1].map((axis) => curve.map((point) => point[axis]));
  for (let count = curve.length - 1; count; count--) {
    for (let i = 0; i < count; i++) {
      x[i] = (1 - t) * x[i] + t * x[i + 1];
      y[i] = (1 - t) * y[i] + t * y[i + 1];
    }
  }
  return [x[0], y[0]];
}

/** The crossings of two polylines of `steps` segments, as `{ t, u }` by rising t. */
export function polylineCrossings(a, b, steps = 600) {
  // Steps crowd towards the ends, where a curve of high degree turns fastest.
  const parameter = (step) => (1 - Math.cos((Math.PI * step) / steps)) / 2;
  const [p, q] = [a, b].map((curve) =>
    Array.from({ length: steps + 1 }, (_, i) => pointOn(curve, parameter(i))),
  );
  const found = [];
  for (let i = 0; i < steps; i++) {
    const [x, y] = p[i];
    const [dx, dy] = [p[i + 1][0] - x, p[i + 1][1] - y];
    const side = (j) => dx * (q[j][1] - y) - dy * (q[j][0] - x);
    for (let j = 0, before = side(0), after; j < steps; j++, before = after) {
      after = side(j + 1);
      if (before > 0 === after > 0) continue;
      const r = before / (before - after);
      const [hx, hy] = q[j].map((value, axis) => value + r * (q[j + 1][axis] - value));
      const s = ((hx - x) * dx + (hy - y) * dy) / (dx * dx + dy * dy);
      if (s >= 0 && s < 1) found.push({ t: parameter(i + s), u: parameter(j + r) });
    }
  }
  return found.sort((one, other) => one.t - other.t);
}

/** The graph of height × (t − r₁)(t − r₂)… over [0, 1], as a Bézier curve. */
export function graphWithRoots(roots, height = 1) {
  const values = roots.reduce(
    (last, root) =>
      [...last, 0].map(
        (value, i) =>
          ((last.length - i) * -root * value + i * (1 - root) * (last[i - 1] ?? 0)) / last.length,
      ),
    [height],
  );
  return values.map((value, i) => [i / roots.length, value]);
}

/** A curve turned about the origin and moved, which rounds every coordinate. */
export const turned = (curve, angle, [dx, dy] = [0.3, -0.7]) =>
  curve.map(([x, y]) => [
    dx + x * Math.cos(angle) - y * Math.sin(angle),
    dy + x * Math.sin(angle) + y * Math.cos(angle),
  ]);
