import type { Net } from '../types.js';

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

/** Nets as free-form OBJ, exactly: a surface for each, or a curve for a net of one row. */
export const netsToObj = (nets: Net[]): string =>
  nets
    .map((net) => {
      const points = net.flat();
      const indices = points.map((_, i) => i - points.length).join(' ');
      const [m, n] = [net[0].length - 1, net.length - 1];
      const body =
        m && n
          ? `deg ${m} ${n}\nsurf 0 1 0 1 ${indices}\nparm u 0 1\nparm v 0 1`
          : `deg ${m + n}\ncurv 0 1 ${indices}\nparm u 0 1`;
      return `${points.map((point) => `v ${point.join(' ')}\n`).join('')}cstype bezier\n${body}\nend\n`;
    })
    .join('');
