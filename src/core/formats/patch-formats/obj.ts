import { fail, quote } from '../../error.js';
import type { Net, Point } from '../../types.js';
import { chunk } from '../notations/rows.js';
import { readNumber } from '../number.js';
import { failCount, failOn } from '../text.js';
import { checkPatchCount, isCount, type PatchFormat } from './format.js';

interface Surface {
  line: number;
  points: Point[];
  degrees: number[];
  /** The number of patches along u and along v. */
  spans: number[];
}

/** Cuts a surface into its patches, which share their border points. */
function cut({ line, points, degrees: [m, n], spans: [across, down] }: Surface, nets: Net[]): void {
  if (![m, n, across, down].every(isCount))
    failOn(line, 'A surface needs "deg m n" and two or more "parm" values.');
  const width = across * m + 1;
  const needed = width * (down * n + 1);
  if (points.length !== needed) {
    failCount(line, `${needed} points by "deg" and "parm"`, points.length);
  }
  checkPatchCount(nets.length + across * down);
  const grid = chunk(points, width);
  for (let v = 0; v < down * n; v += n) {
    for (let u = 0; u < across * m; u += m) {
      nets.push(
        grid
          .slice(v, v + n + 1)
          .map((row) => row.slice(u, u + m + 1).map((point) => point.slice(0, 3))),
      );
    }
  }
}

/** The free-form Bézier surfaces of a Wavefront OBJ file. */
export const readObj: PatchFormat = ({ text }) => {
  if (!/^[ \t]*(cstype|v)[ \t]/m.test(text)) return;
  const vertices: Point[] = [];
  const surfaces: Surface[] = [];
  let degrees: number[] = [];
  let type = '';
  let statement = '';
  `${text}\n`.split('\n').forEach((part, i) => {
    statement += ` ${part.trim().replace(/\\$/, '')}`;
    if (part.trim().endsWith('\\')) return;
    const [keyword, ...words] = statement.trim().split(/\s+/);
    const line = i + 1;
    const numbers = (): number[] => words.map((word) => readNumber(word, line));
    statement = '';
    if (keyword === 'v') vertices.push(numbers());
    if (keyword === 'cstype') type = words.join(' ');
    if (keyword === 'deg') degrees = numbers();
    if (keyword === 'parm' && surfaces.length && type) {
      surfaces.at(-1)!.spans[+(words[0] === 'v')] = words.length - 2;
    }
    // A curve's "parm" must not be taken for that of the surface before it.
    if (/^curv/.test(keyword)) surfaces.push({ line, points: [], degrees, spans: [] });
    if (/^(trim|hole)$/.test(keyword)) failOn(line, 'Trimmed surfaces are not read.');
    if (keyword === 'surf') {
      if (!/^(rat )?bezier$/i.test(type))
        failOn(line, `Expected "cstype bezier", not ${quote(type)}.`);
      const points = words.slice(4).map((word) => {
        const index = readNumber(word.split('/')[0], line);
        const vertex = vertices[index < 0 ? vertices.length + index : index - 1];
        return vertex?.length > 2 ? vertex : failOn(line, `No 3D vertex ${index}.`);
      });
      if (/^rat/i.test(type) && points.some((point) => (point[3] ?? 1) !== (points[0][3] ?? 1))) {
        failOn(line, 'Rational surfaces with unequal weights are not read.');
      }
      if (!points.length) failOn(line, 'The surface has no points.');
      surfaces.push({ line, points, degrees, spans: [1, 1] });
    }
  });
  const nets: Net[] = [];
  for (const surface of surfaces) if (surface.points.length) cut(surface, nets);
  if (!nets.length) fail('This OBJ file holds no Bézier patches, only a mesh or curves.');
  return nets;
};
