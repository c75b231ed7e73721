import type { Net } from '../types.js';
import type { Surface } from './patch-formats/format.js';

export interface ObjMesh {
  positions: ArrayLike<number>;
  normals: ArrayLike<number>;
  indices: ArrayLike<number>;
}

function linesOf(
  keyword: string,
  values: ArrayLike<number>,
  write: (value: number) => string,
): string {
  let text = '';
  for (let i = 0; i < values.length; i += 3) {
    text += `${keyword} ${write(values[i])} ${write(values[i + 1])} ${write(values[i + 2])}\n`;
  }
  return text;
}

/** A triangle mesh with a normal at each vertex, as Wavefront OBJ. */
export function meshToObj({ positions, normals, indices }: ObjMesh): string {
  // Meshes are single precision, so further digits are noise.
  const short = (value: number): string => `${+value.toPrecision(7)}`;
  return (
    linesOf('v', positions, short) +
    linesOf('vn', normals, short) +
    linesOf('f', indices, (index) => `${index + 1}//${index + 1}`)
  );
}

/**
 * A surface as free-form OBJ, exactly. With one row or one column it is a curve. It has both lists of
 * knots or neither.
 */
export function surfaceToObj({ net, degree, knotsU, knotsV, weights }: Surface): string {
  const vertices = net.flatMap((row, j) =>
    row.map((point, i) => `v ${point.join(' ')}${weights ? ` ${weights[j][i]}` : ''}\n`),
  );
  const all = [net[0].length, net.length].map((size, i) => {
    const knots = i ? knotsV : knotsU;
    const order = degree ? degree[i] + 1 : size;
    return {
      size,
      order,
      knots: knots ?? [0, 1],
      range: knots ? [knots[order - 1], knots[size]] : [0, 1],
    };
  });
  const axes = all[0].size > 1 && all[1].size > 1 ? all : [all[+(all[1].size > 1)]];
  const indices = vertices.map((_, i) => i - vertices.length);
  return `${vertices.join('')}${[
    `cstype ${weights ? 'rat ' : ''}${knotsU || knotsV ? 'bspline' : 'bezier'}`,
    `deg ${axes.map(({ order }) => order - 1).join(' ')}`,
    `${axes[1] ? 'surf' : 'curv'} ${[...axes.flatMap(({ range }) => range), ...indices].join(' ')}`,
    ...axes.map(({ knots }, i) => `parm ${'uv'[i]} ${knots.join(' ')}`),
    'end\n',
  ].join('\n')}`;
}

/** Nets as free-form OBJ, exactly: a surface for each, or a curve for a net of one row. */
export const netsToObj = (nets: Net[]): string => nets.map((net) => surfaceToObj({ net })).join('');
