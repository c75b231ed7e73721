// Prints what each curve or patch file in the given folders holds, and fails if one does not load.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { boxOf } from '../src/core/box.ts';
import { BezierError } from '../src/core/error.ts';
import { decodeText } from '../src/core/formats/decode.ts';
import { readFigure } from '../src/core/formats/points.ts';
import { readSurfaceFile } from '../src/core/formats/surface-file.ts';

/** @type {(list: unknown[], one: string, many?: string) => string} */
const count = (list, one, many = `${one}s`) => `${list.length} ${list.length === 1 ? one : many}`;

/** @param {number[][]} points */
function describeBox(points) {
  const [low, high] = boxOf(points);
  return low.map((value, axis) => `[${value}, ${high[axis]}]`).join(' ');
}

/** @param {string} text */
function describePatches(text) {
  const { surfaces, notices = [] } = readSurfaceFile(text);
  if (!surfaces.length) throw new BezierError('The file is empty.');
  const degrees = new Set(
    surfaces.map(({ net, degree }) => (degree ?? [net[0].length - 1, net.length - 1]).join('×')),
  );
  const box = describeBox(surfaces.flatMap(({ net }) => net.flat()));
  return [
    `${count(surfaces, 'patch', 'patches')} of degree ${[...degrees].join(', ')} in ${box}`,
    ...notices,
  ].join('\n      ');
}

/** @param {string} text */
function describePoints(text) {
  const { points, pieces, knots, weights, notices = [] } = readFigure(text, true);
  if (!points.length) throw new BezierError('The file is empty.');
  const parts = [
    count(points, 'point'),
    pieces && count(pieces, 'piece'),
    knots && count(knots, 'knot'),
    weights && count(weights, 'weight'),
  ];
  return [`${parts.filter(Boolean).join(', ')} in ${describeBox(points)}`, ...notices].join(
    '\n      ',
  );
}

/**
 * Tries each reader. Throws what all of them said if none takes the file.
 * @type {(file: string, readers: [string, (text: string) => string][]) => string}
 */
function describe(file, readers) {
  const text = decodeText(readFileSync(file));
  const messages = [];
  for (const [kind, read] of readers) {
    try {
      return read(text);
    } catch (error) {
      if (!(error instanceof BezierError)) throw error;
      messages.push(`As ${kind}: ${error.message}`);
    }
  }
  throw new BezierError(messages.join(' '));
}

/** @type {(path: string) => string[]} */
const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .filter((name) => !/^\.|^(readme|licen[cs]e)/i.test(name))
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];

// A damaged patch file may still be a list of points, so a flag can rule that reading out.
const args = process.argv.slice(2);
const all = Object.entries({ patches: describePatches, points: describePoints });
const chosen = all.filter(([kind]) => args.includes(`--${kind}`));
const files = args.filter((arg) => !all.some(([kind]) => arg === `--${kind}`)).flatMap(filesIn);
if (!files.length) {
  console.error('No files. Usage: npm run check-files -- [--patches | --points] <folder or file>…');
  process.exitCode = 2;
}
for (const file of files) {
  try {
    console.log(`ok    ${file}: ${describe(file, chosen.length ? chosen : all)}`);
  } catch (error) {
    if (!(error instanceof BezierError)) throw error;
    console.log(`FAIL  ${file}: ${error.message}`);
    process.exitCode = 1;
  }
}
