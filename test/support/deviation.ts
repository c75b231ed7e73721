/** The distance between a stroke and a fit by brute force, sharing no code with the fitter. */

function pointOn(curve, t) {
  if (curve.length === 1) return curve[0];
  const level = curve
    .slice(1)
    .map(([x, y], i) => [(1 - t) * curve[i][0] + t * x, (1 - t) * curve[i][1] + t * y]);
  return pointOn(level, t);
}

function furthestFrom(line, points) {
  let worst = 0;
  for (const [x, y] of points) {
    let least = Infinity;
    for (let i = 1; i < line.length && least > worst; i++) {
      const px = x - line[i - 1][0];
      const py = y - line[i - 1][1];
      const dx = line[i][0] - line[i - 1][0];
      const dy = line[i][1] - line[i - 1][1];
      const t = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      least = Math.min(least, (px - t * dx) ** 2 + (py - t * dy) ** 2);
    }
    worst = Math.max(worst, least);
  }
  return Math.sqrt(worst);
}

/** The larger of: any sample to the curve, and any point of the curve to the drawn polyline. */
export function deviation(stroke, pieces, steps = 200) {
  const curve = pieces.flatMap((piece) =>
    Array.from({ length: steps + 1 }, (_, i) => pointOn(piece, i / steps)),
  );
  return Math.max(furthestFrom(curve, stroke), furthestFrom(stroke, curve));
}

/** The angle in degrees by which one cubic turns into the next. */
export function turn([, , a, b], [c, d]) {
  const angle = Math.atan2(d[1] - c[1], d[0] - c[0]) - Math.atan2(b[1] - a[1], b[0] - a[0]);
  return (Math.abs(Math.atan2(Math.sin(angle), Math.cos(angle))) * 180) / Math.PI;
}
