import { bernstein } from '../curve/bernstein.js';
import { fail } from '../error.js';
import { checkLimit, MAX_TRIANGLES } from '../limits.js';
import type { Net } from '../types.js';
import { clamp } from '../vector.js';
import { checkNets, checkNetWeights } from './net.js';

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

/** Stores nine numbers for each control point: itself, and the steps to the next in v and in u. */
function writeSteps(net: Net, values: Float64Array): void {
  for (let row = 0, at = 0; row < net.length; row++) {
    const points = net[row];
    const nextRow = net[Math.min(row + 1, net.length - 1)];
    for (let column = 0; column < points.length; column++, at += 6) {
      const beside = points[Math.min(column + 1, points.length - 1)];
      for (let axis = 0; axis < 3; axis++, at++) {
        const value = points[column][axis];
        values[at] = value;
        values[at + 3] = nextRow[column][axis] - value;
        values[at + 6] = beside[axis] - value;
      }
    }
  }
}

/** Blends the rows of `writeSteps` into one, with the weights that start at `at`. */
function blendRows(
  rows: Float64Array,
  table: Float64Array,
  at: number,
  curves: Float64Array,
): void {
  const width = curves.length;
  for (let column = 0; column < width; column += 9) {
    for (let to = column; to < column + 3; to++) {
      // prettier-ignore
      let point = 0, stepV = 0, stepU = 0;
      for (let from = to, weight = at; from < rows.length; from += width, weight += 3) {
        point += table[weight] * rows[from];
        stepV += table[weight + 2] * rows[from + 3];
        stepU += table[weight + 1] * rows[from + 6];
      }
      curves[to] = point;
      curves[to + 3] = stepV;
      curves[to + 6] = stepU;
    }
  }
}

/** Stores the direction (x, y, z) as a unit vector. */
function writeNormal(normals: Float32Array, to: number, x: number, y: number, z: number): void {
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
    writeNormal(normals, to, uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
  }
}

/** `writeRow` for cubics, nearly all patches. Keeping the row in variables doubles the speed. */
// prettier-ignore
function writeCubicRow(c: Float64Array, table: Float64Array, mesh: Mesh, to: number): void {
  const { positions, normals } = mesh;
  const x0 = c[0], y0 = c[1], z0 = c[2], vx0 = c[3], vy0 = c[4], vz0 = c[5];
  const x1 = c[9], y1 = c[10], z1 = c[11], vx1 = c[12], vy1 = c[13], vz1 = c[14];
  const x2 = c[18], y2 = c[19], z2 = c[20], vx2 = c[21], vy2 = c[22], vz2 = c[23];
  const x3 = c[27], y3 = c[28], z3 = c[29], vx3 = c[30], vy3 = c[31], vz3 = c[32];
  const ux0 = c[6], uy0 = c[7], uz0 = c[8], ux1 = c[15], uy1 = c[16], uz1 = c[17];
  const ux2 = c[24], uy2 = c[25], uz2 = c[26];
  for (let at = 0; at < table.length; at += 12, to += 3) {
    let b0 = table[at], b1 = table[at + 3], b2 = table[at + 6], b3 = table[at + 9];
    positions[to] = b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3;
    positions[to + 1] = b0 * y0 + b1 * y1 + b2 * y2 + b3 * y3;
    positions[to + 2] = b0 * z0 + b1 * z1 + b2 * z2 + b3 * z3;
    b0 = table[at + 1]; b1 = table[at + 4]; b2 = table[at + 7]; b3 = table[at + 10];
    const vx = b0 * vx0 + b1 * vx1 + b2 * vx2 + b3 * vx3;
    const vy = b0 * vy0 + b1 * vy1 + b2 * vy2 + b3 * vy3;
    const vz = b0 * vz0 + b1 * vz1 + b2 * vz2 + b3 * vz3;
    b0 = table[at + 2]; b1 = table[at + 5]; b2 = table[at + 8];
    const ux = b0 * ux0 + b1 * ux1 + b2 * ux2;
    const uy = b0 * uy0 + b1 * uy1 + b2 * uy2;
    const uz = b0 * uz0 + b1 * uz1 + b2 * uz2;
    writeNormal(normals, to, uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
  }
}

/** Stores each control point in homogeneous coordinates. */
function writeLifted(net: Net, weights: number[][], values: Float64Array): void {
  for (let row = 0, at = 0; row < net.length; row++) {
    for (let column = 0; column < net[0].length; column++) {
      const weight = weights[row][column];
      for (let axis = 0; axis < 3; axis++) values[at++] = weight * net[row][column][axis];
      values[at++] = weight;
    }
  }
}

/** `blendRows` for `writeLifted`. It gives three rows: at v, just inside, and the steps in v. */
function blendLiftedRows(
  rows: Float64Array,
  table: Float64Array,
  at: number,
  curves: Float64Array,
): void {
  const width = curves.length / 3;
  for (let to = 0; to < width; to++) {
    // prettier-ignore
    let exact = 0, inset = 0, step = 0, before = 0;
    for (let from = to, weight = at; from < rows.length; from += width, weight += 3) {
      const value = rows[from];
      exact += table[weight] * value;
      inset += table[weight + 1] * value;
      step += (before - table[weight + 2]) * value;
      before = table[weight + 2];
    }
    curves[to] = exact;
    curves[to + width] = inset;
    curves[to + 2 * width] = step;
  }
}

/** `writeRow` for what `blendLiftedRows` gives. Only at the rim is the inset point another one. */
// prettier-ignore
function writeRationalRow(c: Float64Array, table: Float64Array, mesh: Mesh, to: number, isRim: boolean): void {
  const { positions, normals } = mesh;
  const width = c.length / 3, stride = (3 * width) / 4, last = table.length - stride;
  for (let first = 0; first <= last; first += stride, to += 3) {
    let x = 0, y = 0, z = 0, w = 0, ux = 0, uy = 0, uz = 0, uw = 0, vx = 0, vy = 0, vz = 0, vw = 0;
    for (let i = width, j = 2 * width, at = first, before = 0; j < c.length; i += 4, j += 4, at += 3) {
      const inset = table[at + 1], step = before - table[at + 2];
      before = table[at + 2];
      const cx = c[i], cy = c[i + 1], cz = c[i + 2], cw = c[i + 3];
      x += inset * cx; y += inset * cy; z += inset * cz; w += inset * cw;
      ux += step * cx; uy += step * cy; uz += step * cz; uw += step * cw;
      vx += inset * c[j]; vy += inset * c[j + 1]; vz += inset * c[j + 2]; vw += inset * c[j + 3];
    }
    // The quotient rule, less its denominator, which changes no direction.
    ux = ux * w - x * uw; uy = uy * w - y * uw; uz = uz * w - z * uw;
    vx = vx * w - x * vw; vy = vy * w - y * vw; vz = vz * w - z * vw;
    writeNormal(normals, to, uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
    if (isRim || !first || first === last) {
      x = y = z = w = 0;
      for (let i = 0, at = first; i < width; i += 4, at += 3) {
        x += table[at] * c[i]; y += table[at] * c[i + 1]; z += table[at] * c[i + 2]; w += table[at] * c[i + 3];
      }
    }
    w = 1 / w;
    positions[to] = x * w;
    positions[to + 1] = y * w;
    positions[to + 2] = z * w;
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

/**
 * A mesh of density × density cells for each patch, with analytic unit normals along ∂u × ∂v. A patch
 * that has rows of `weights` is rational.
 */
export function tessellate(
  nets: Net[],
  density: number,
  weights: (number[][] | undefined)[] = [],
): Mesh {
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
  // A net of one row gets the same array twice, which blending then leaves as it is.
  const scratch: Float64Array[] = [];
  const scratchFor = (count: number): Float64Array =>
    (scratch[count] ??= new Float64Array(count * 9));
  for (const [patch, net] of nets.entries()) {
    const [height, width] = [net.length, net[0].length];
    const [inU, inV] = [tableFor(width), tableFor(height)];
    const rational = weights[patch];
    const start = patch * side * side * 3;
    if (rational) {
      checkNetWeights(rational, net);
      const [rows, curves] = [4 * height * width, 12 * width].map((size) => new Float64Array(size));
      writeLifted(net, rational, rows);
      for (let row = 0; row < side; row++) {
        blendLiftedRows(rows, inV, row * height * 3, curves);
        writeRationalRow(curves, inU, mesh, start + row * side * 3, row % density === 0);
      }
    } else {
      const [rows, curves] = [scratchFor(height * width), scratchFor(width)];
      writeSteps(net, rows);
      const write = width === 4 ? writeCubicRow : writeRow;
      for (let row = 0; row < side; row++) {
        blendRows(rows, inV, row * height * 3, curves);
        write(curves, inU, mesh, start + row * side * 3);
      }
    }
    writeCells(mesh.indices, patch, density);
  }
  return mesh;
}
