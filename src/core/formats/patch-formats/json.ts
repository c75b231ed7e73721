import { fail } from '../../error.js';
import { MAX_PATCH_DEGREE } from '../../limits.js';
import { rowsOf, transpose } from '../../surface/net.js';
import type { Net } from '../../types.js';
import { entriesOf, numbersAt, parseJson, unreadLists, type Entry } from '../json.js';
import { withNotices } from '../notices.js';
import { failCount } from '../text.js';
import { fileOf, type PatchFormat, type Surface, type SurfaceFile } from './format.js';

/** How many lists deep the first number lies: 3 in a net. */
function depthOf(value: unknown): number {
  let depth = 0;
  for (; Array.isArray(value); value = value[0]) depth++;
  return typeof value === 'number' ? depth : 0;
}

const gridOf = (entry: Entry): unknown => entry.net ?? entry.points;

const isSurface = (entry: Entry): boolean => !!entry.sizeu || depthOf(gridOf(entry)) === 3;

function surfaceOf(entry: Entry): Surface {
  if (entry.trims) fail('Trimmed surfaces are not read.');
  const [knotsU, knotsV, weights, degree, degreeU = [], degreeV = [], [columns] = [], [rows] = []] =
    'knotsu knotsv weights degree degreeu degreev sizeu sizev'
      .split(' ')
      .map((key) => numbersAt(entry, key));
  const grid = gridOf(entry) as Net;
  const isList = depthOf(grid) !== 3;
  if (isList && !(depthOf(grid) === 2 && rows >= 1 && grid.length === columns * rows)) {
    failCount(0, `${columns ?? 0} × ${rows ?? 0} points`, grid?.length ?? 0);
  }
  // In geomdl's lists v runs fastest.
  const inRows = <Item>(items: Item[]): Item[][] =>
    isList ? transpose(rowsOf(items, rows)) : rowsOf(items, grid[0].length);
  const net = isList ? inRows(grid as unknown as Net[0]) : grid;
  if (weights && weights.length !== net.length * net[0].length) {
    fail(`Expected ${net.length * net[0].length} weights, one for each point.`);
  }
  const degrees = [...(degree ?? []), ...degreeU, ...degreeV];
  return {
    net,
    degree: degrees.length ? [degrees[0], degrees.at(-1)!] : undefined,
    knotsU,
    knotsV,
    weights: weights && inRows(weights),
  };
}

const KNOWN = /^(net|points|patches|weights|degree|knots[uv])$/;

const readEntries = (entries: Entry[]): SurfaceFile =>
  withNotices(
    { surfaces: entries.map(surfaceOf) },
    entries.map((entry) => unreadLists(entry, KNOWN)).find(Boolean),
  );

/** JSON: a net, a surface with knots and weights, a list of either, or geomdl's surfaces. */
export const readJsonNets: PatchFormat = ({ text }) => {
  const whole = parseJson(text);
  const entries = entriesOf(whole);
  if (entries.length && entries.every(isSurface)) return readEntries(entries);
  const [entry] = entries;
  const value = entry?.patches ?? entry?.net ?? whole;
  if (!Array.isArray(value)) return;
  if (!value.length) return fileOf([]);
  const listed = value.flatMap(entriesOf);
  if (listed.length === value.length && listed.every(isSurface)) return readEntries(listed);
  if (depthOf(value) > 3)
    return withNotices(fileOf(value), entry && unreadLists(entry, /^(patches|net)$/));
  if (depthOf(value) < 3) return;
  if (value[0].length !== 16) return fileOf([value]);
  // Lists of 16 points are rows of a net, unless they are called patches or are too many.
  if (entry || value.length > MAX_PATCH_DEGREE + 1) return;
  return withNotices(
    fileOf([value]),
    value.length > 1 &&
      'Each list of 16 points was read as a row. For patches, write {"patches": […]}.',
  );
};
