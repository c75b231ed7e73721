import { transpose } from '../../../src/core/surface/net.js';
import { patchNormal, evaluatePatch } from '../../../src/core/surface/evaluate.js';
import { distance, lerp } from '../../../src/core/vector.js';

export const netOf = (rows, columns, point) =>
  Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => point(row, column)),
  );

export const mapPoints = (nets, change) => nets.map((net) => net.map((row) => row.map(change)));

export const rounded = (nets) =>
  mapPoints(nets, (point) => point.map((value) => +value.toFixed(3)));

/** A C1 sheet: each point on a seam is the mean of its neighbours across it. */
export function sheet(across, down, degree = 3) {
  const height = (i, j) => {
    if (i % degree === 0) return (height(i - 1, j) + height(i + 1, j)) / 2;
    if (j % degree === 0) return (height(i, j - 1) + height(i, j + 1)) / 2;
    return Math.sin(i * 0.9) * Math.cos(j * 0.7 + i * 0.2);
  };
  return netOf(down, across, (a, b) =>
    netOf(degree + 1, degree + 1, (row, column) => {
      const [i, j] = [a * degree + row, b * degree + column];
      return [j, i, height(i, j)];
    }),
  ).flat();
}

const flatPatch = (a, b, c, d) =>
  netOf(4, 4, (row, column) => lerp(lerp(a, b, column / 3), lerp(d, c, column / 3), row / 3));

/** `count` creased patches around one raised corner. */
export function fan(count) {
  const at = (step, radius, z) => [
    radius * Math.cos((step * 2 * Math.PI) / count),
    radius * Math.sin((step * 2 * Math.PI) / count),
    z,
  ];
  return Array.from({ length: count }, (_, i) =>
    flatPatch([0, 0, 1], at(i, 2, 0.5), at(i + 0.5, 3, -1), at(i + 1, 2, 0.5)),
  );
}

export const cube = () =>
  [0, 1, 2].flatMap((axis) =>
    [1, -1].map((side) => {
      const corners = [
        [-1, -side],
        [1, -side],
        [1, side],
        [-1, side],
      ];
      return flatPatch(
        ...corners.map(([x, y]) => [0, 1, 2].map((i) => [x, y, side][(i + axis) % 3])),
      );
    }),
  );

/** The same surface in one of the eight ways that its net can be written. */
export function reoriented(net, way) {
  if (way & 1) net = net.toReversed();
  if (way & 2) net = net.map((row) => row.toReversed());
  return way & 4 ? transpose(net) : net;
}

export function countSeams(seams) {
  const counts = {};
  for (const { continuity } of seams) counts[continuity] = (counts[continuity] ?? 0) + 1;
  return counts;
}

/** The largest gap and difference of normals along a seam, from the surfaces alone. */
export function faultsOf(nets, { edges, reversed }) {
  const faults = { gap: 0, kink: 0 };
  for (const t of [0.03, 0.21, 0.5, 0.68, 0.97]) {
    const [a, b] = edges.map(({ patch, side }, which) => {
      const s = which && reversed ? 1 - t : t;
      const [u, v] = [
        [s, 0],
        [1, s],
        [1 - s, 1],
        [0, 1 - s],
      ][side];
      const normal = patchNormal(nets[patch], u, v).map((value) =>
        which && !reversed ? -value : value,
      );
      return { point: evaluatePatch(nets[patch], u, v), normal };
    });
    faults.gap = Math.max(faults.gap, distance(a.point, b.point));
    faults.kink = Math.max(faults.kink, distance(a.normal, b.normal));
  }
  return faults;
}
