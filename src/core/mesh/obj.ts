import { fail, quote } from '../error.js';
import { readNumber } from '../formats/number.js';
import { failOn, refuseWebPage, tidy } from '../formats/text.js';
import type { Point } from '../types.js';
import { checkFaceCount, isPolygon, type PolygonMesh } from './mesh.js';
import { topologyOf } from './topology.js';

/**
 * Reads the vertices and faces of a Wavefront OBJ file, with all its objects as one mesh. OBJ has no
 * word for a sharp edge, so it is a comment that other programs skip: `# sharp 1 2`.
 */
export function parseMesh(text: string): PolygonMesh {
  const lines = `${tidy(text)}\n`.split('\n');
  refuseWebPage(text);
  const vertices: Point[] = [];
  const [faces, sharp]: number[][][] = [[], []];
  // A face may come before its vertices, so the highest number is checked at the end.
  let highest = { number: 0, line: 0 };
  let statement = '';
  lines.forEach((part, i) => {
    const line = i + 1;
    statement += ` ${part.replace(/^# (sharp \d+ \d+ ?)$|#.*/, '$1').trim()}`;
    if (statement.endsWith('\\')) return void (statement = statement.slice(0, -1));
    const [keyword, ...words] = statement.trim().split(/\s+/);
    statement = '';
    const readIndex = (word: string): number => {
      const number = +word.split('/')[0];
      const index = number < 0 ? vertices.length + number : number - 1;
      if (!Number.isInteger(index) || index < 0) failOn(line, `There is no vertex ${quote(word)}.`);
      if (number > highest.number) highest = { number, line };
      return index;
    };
    if (keyword === 'v') {
      if (words.length < 3) failOn(line, 'A vertex needs three coordinates.');
      // A colour may follow.
      vertices.push(words.slice(0, 3).map((word) => readNumber(word, line)));
    } else if (keyword === 'f') {
      faces.push(words.map(readIndex));
      if (!isPolygon(faces.at(-1)!)) failOn(line, 'A face needs three or more different vertices.');
    } else if (keyword === 'sharp') sharp.push(words.map(readIndex));
  });
  if (!faces.length) fail('Expected an OBJ mesh, with lines such as "v 0 0 1" and "f 1 2 3".');
  checkFaceCount(faces.length);
  if (highest.number > vertices.length)
    failOn(highest.line, `There is no vertex ${quote(highest.number)}.`);
  // This refuses an edge of three faces, and a sharp edge that is none.
  topologyOf(vertices.length, faces, sharp);
  return { vertices, faces, ...(sharp.length && { sharp }) };
}

/** A mesh as Wavefront OBJ, which `parseMesh` reads back exactly. */
export function writeMesh({ vertices, faces, sharp = [] }: PolygonMesh): string {
  const write = (keyword: string, rows: number[][], first = 0): string =>
    rows.map((row) => `${keyword} ${row.map((value) => value + first).join(' ')}\n`).join('');
  return write('v', vertices) + write('f', faces, 1) + write('# sharp', sharp, 1);
}
