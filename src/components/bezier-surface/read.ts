import { fail } from '../../core/error.js';
import { parsePatches } from '../../core/formats/patches.js';
import { parsePoints } from '../../core/formats/points.js';
import { MAX_PATCH_DEGREE } from '../../core/limits.js';
import type { Net, Point } from '../../core/types.js';

const MOST_POINTS = (MAX_PATCH_DEGREE + 1) ** 2;

/** The nets of one row that stand for a plain list of points, which `shaped` has yet to cut up. */
const lists = new WeakSet<Net>();

/** One patch in any patch format, or a list of 3D points in any notation. */
export function readNet(text: string): Net {
  const causes = new Set<string>();
  const attempt = <T>(parse: (text: string) => T): T | undefined => {
    try {
      return parse(text);
    } catch (error) {
      causes.add((error as Error).message);
    }
  };
  const points = attempt(parsePoints);
  const nets = attempt(parsePatches);
  if (nets && !nets.length) return [];
  const isList = points?.[0]?.length === 3 && points.length <= MOST_POINTS;
  // Some short lists happen to read as a file of one smaller patch; the list uses every number.
  if (nets?.length === 1 && !(isList && points.length > nets[0].flat().length)) return nets[0];
  if (isList) {
    const list = [points];
    lists.add(list);
    return list;
  }
  if (nets) fail(`This holds ${nets.length} patches. <bezier-patches> shows more than one.`);
  if (points?.[0]?.length === 2) fail('These points are 2D. Write each as x,y,z.');
  return fail([...causes].join(' As a patch file: '));
}

const rowsOf = (points: Point[], length: number): Net =>
  Array.from({ length: points.length / length }, (_, row) =>
    points.slice(row * length, (row + 1) * length),
  );

/**
 * Cuts points into rows for `degree`. If that was not `given` and does not fit, a list of 9, 16,
 * 25… points is a square net and any other is a curve.
 */
export function shaped(net: Net, [inU, inV]: number[], given: boolean): Net {
  if (!given && !lists.has(net)) return net;
  const points = net.flat();
  const [count, needed] = [points.length, (inU + 1) * (inV + 1)];
  if (count === needed) return rowsOf(points, inU + 1);
  if (given) fail(`Degree "${inU} ${inV}" needs ${needed} points, not ${count}.`);
  const side = Math.sqrt(count);
  if (side > 2 && side % 1 === 0) return rowsOf(points, side);
  return count > MAX_PATCH_DEGREE + 1
    ? fail(`${count} points make no square net. Set degree to say how they form rows.`)
    : [points];
}
