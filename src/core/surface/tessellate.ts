import { bernstein } from '../curve/bernstein.js';
import { fail } from '../error.js';
import { checkLimit, MAX_TRIANGLES } from '../limits.js';
import type { Net } from '../types.js';
import { clamp } from '../vector.js';
import { checkNets } from './net.js';

/**
 * Triangles, anticlockwise around their normals. Each patch has (density + 1)² vertices of its own,
 * in rows with u running fastest, and 6 · density² indices.
 */
export interface Mesh {
  positions: Float32Array;
  normals: Float32Array;
  indices: Uint32Array;
}

/**
 * Boundary normals are taken this far inside the patch. A 32-bit float cannot show the difference,
 * and collapsed edges and corners get their limit with no special case.
 */
const INSET = 1e-7;

/** The highest density at which this many patches stay within the limit on triangles. */
export const maxDensity = (patches: number): number =>
  Math.floor(Math.sqrt(MAX_TRIANGLES / 2 / Math.max(1, patches)));

/**
 * Three weights for each sample and each of `count` control points: for the position, for a
 * derivative in the other direction, and for the step to the next control point.
 */
function basisTable(count: number, density: number): Float64Array {
  const table = new Float64Array((density + 1) * count * 3);
  for (let sample = 0, at = 0; sample <= density; sample++) {
    const inside = clamp(sample / density, INSET, 1 - INSET);
    const exact = bernstein(count - 1, sample / density);
    const inset = bernstein(count - 1, inside);
    const steps = count > 1 ? bernstein(count - 2, inside) : [];
    for (let i = 0; i < count; i++) {
      table[at++] = exact[i];
      table[at++] = inset[i];
      table[at++] = steps[i] ?? 0;
    }
  }
  return table;
}

/** Blends the rows at one v. Each column gives nine numbers: a point, a step in v and one in u. */
function blendRows(net: Net, table: Float64Array, sample: number, curves: Float64Array): void {
  curves.fill(0);
  for (let row = 0, at = sample * net.length * 3; row < net.length; row++, at += 3) {
    const points = net[row];
    const nextRow = net[Math.min(row + 1, net.length - 1)];
    for (let column = 0; column < points.length; column++) {
      const point = points[column];
      const below = nextRow[column];
      const beside = points[Math.min(column + 1, points.length - 1)];
      for (let axis = 0, to = column * 9; axis < 3; axis++, to++) {
        curves[to] += table[at] * point[axis];
        curves[to + 3] += table[at + 2] * (below[axis] - point[axis]);
        curves[to + 6] += table[at + 1] * (beside[axis] - point[axis]);
      }
    }
  }
}

/** Writes one row of vertices, from number `to` on. This is the hot loop, hence the scalars. */
function writeRow(curves: Float64Array, table: Float64Array, mesh: Mesh, to: number): void {
  const { positions, normals } = mesh;
  for (let at = 0; at < table.length; to += 3) {
    // prettier-ignore
    let x = 0, y = 0, z = 0, vx = 0, vy = 0, vz = 0, ux = 0, uy = 0, uz = 0;
    for (let from = 0; from < curves.length; from += 9) {
      const exact = table[at++];
      const inset = table[at++];
      const step = table[at++];
      x += exact * curves[from];
      y += exact * curves[from + 1];
      z += exact * curves[from + 2];
      vx += inset * curves[from + 3];
      vy += inset * curves[from + 4];
      vz += inset * curves[from + 5];
      ux += step * curves[from + 6];
      uy += step * curves[from + 7];
      uz += step * curves[from + 8];
    }
    positions[to] = x;
    positions[to + 1] = y;
    positions[to + 2] = z;
    x = uy * vz - uz * vy;
    y = uz * vx - ux * vz;
    z = ux * vy - uy * vx;
    const factor = 1 / Math.sqrt(x * x + y * y + z * z);
    if (factor < Infinity) {
      normals[to] = x * factor;
      normals[to + 1] = y * factor;
      normals[to + 2] = z * factor;
    } else if (to) {
      // No tangent plane here: the last vertex's normal avoids a dark spot.
      normals.copyWithin(to, to - 3, to);
    } else normals[2] = 1;
  }
}

function writeCells(indices: Uint32Array, patch: number, density: number): void {
  const side = density + 1;
  let at = patch * density * density * 6;
  for (let row = 0; row < density; row++) {
    const first = (patch * side + row) * side;
    for (let corner = first; corner < first + density; corner++) {
      indices[at] = indices[at + 3] = corner;
      indices[at + 1] = corner + 1;
      indices[at + 2] = indices[at + 4] = corner + side + 1;
      indices[at + 5] = corner + side;
      at += 6;
    }
  }
}

/** A mesh of density × density cells for each patch, with analytic unit normals along ∂u × ∂v. */
export function tessellate(nets: Net[], density: number): Mesh {
  checkNets(nets);
  if (!Number.isInteger(density) || density < 1) {
    fail(`The density must be a whole number from 1 up, not ${density}.`);
  }
  const triangles = nets.length * density * density * 2;
  checkLimit(triangles, MAX_TRIANGLES, 'triangles');
  const side = density + 1;
  const mesh = {
    positions: new Float32Array(nets.length * side * side * 3),
    normals: new Float32Array(nets.length * side * side * 3),
    indices: new Uint32Array(triangles * 3),
  };
  const tables: Float64Array[] = [];
  const tableFor = (count: number): Float64Array => (tables[count] ??= basisTable(count, density));
  nets.forEach((net, patch) => {
    const curves = new Float64Array(net[0].length * 9);
    for (let row = 0; row < side; row++) {
      blendRows(net, tableFor(net.length), row, curves);
      writeRow(curves, tableFor(net[0].length), mesh, (patch * side + row) * side * 3);
    }
    writeCells(mesh.indices, patch, density);
  });
  return mesh;
}
