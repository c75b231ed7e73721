// Wavefront OBJ's curves and surfaces.
import { quote } from '../error.js';
import type { Point } from '../types.js';
import { readNumber } from './number.js';
import { failCount, failOn } from './text.js';

/** A curve, with one entry in `degree`, `knots` and `sizes`, or a surface, with two. */
export interface FreeForm {
  /** With u running fastest. */
  points: Point[];
  /** Only if any differs from 1. */
  weights?: number[];
  degree: number[];
  knots: number[][];
  /** The number of points along each direction. */
  sizes: number[];
  isBezier: boolean;
  /** The file draws only a part of what the knots span. */
  isCropped: boolean;
}

/** A `curv`, `surf` or `l` statement, and the `parm` statements after it. */
interface Body {
  line: number;
  type: string;
  degree: number[];
  range: number[];
  vertices: Point[];
  parameters: number[][];
}

interface ObjFile {
  forms: FreeForm[];
  hasFaces: boolean;
}

function formOf({ line, type, degree, range, vertices, parameters }: Body): FreeForm {
  const isBezier = !type.includes('bspline');
  const directions = range.length > 2 ? [0, 1] : [0];
  const knots = directions.map((direction) => {
    const [order, values = isBezier ? [0, 1] : []] = [degree[direction] + 1, parameters[direction]];
    if (!Number.isInteger(order) || order < 2 || order > vertices.length || values.length < 2) {
      failOn(line, 'This needs a "deg" that suits its points, and two or more "parm" values.');
    }
    if (!isBezier) return values;
    const last = values.length - 1;
    if (last * (order - 1) > vertices.length)
      failCount(line, `${last} pieces`, `${vertices.length} points`);
    // Bézier pieces are a B-spline whose knots are repeated to the full.
    return values.flatMap((value, i) => Array<number>(i % last ? order - 1 : order).fill(value));
  });
  const sizes = knots.map(({ length }, direction) => Math.max(0, length - degree[direction] - 1));
  const needed = sizes.reduce((product, size) => product * size);
  if (vertices.length !== needed) {
    failCount(line, `${needed} points by "deg" and "parm"`, vertices.length);
  }
  const weights = vertices.map((vertex) => (type.includes('rat') ? (vertex[3] ?? 1) : 1));
  return {
    points: vertices.map((vertex) => vertex.slice(0, 3)),
    weights: weights.some((weight) => weight !== 1) ? weights : undefined,
    degree: degree.slice(0, directions.length),
    knots,
    sizes,
    isBezier,
    isCropped: knots.some((list, i) => {
      const span = list[sizes[i]] - list[degree[i]];
      return !!parameters[i] && Math.abs(range[2 * i + 1] - range[2 * i]) < span * 0.999;
    }),
  };
}

/** The curves and surfaces of an OBJ file without comments. */
export function readFreeForms(text: string): ObjFile {
  const known: Point[] = [];
  const bodies: Body[] = [];
  let current: Body | undefined;
  let degree: number[] = [];
  let type = '';
  let statement = '';
  let hasFaces = false;
  `${text}\n`.split('\n').forEach((part, i) => {
    statement += ` ${part.trim().replace(/\\$/, '')}`;
    if (part.trim().endsWith('\\')) return;
    const [keyword, ...words] = statement.trim().split(/\s+/);
    const line = i + 1;
    statement = '';
    const numbers = (list = words): number[] => list.map((word) => readNumber(word, line));
    const begin = (rangeSize: number): Body => {
      const vertices = numbers(words.slice(rangeSize).map((word) => word.split('/')[0])).map(
        (index) => {
          const vertex = known[index < 0 ? known.length + index : index - 1];
          return vertex?.length > 2 ? vertex : failOn(line, `No 3D vertex ${index}.`);
        },
      );
      const range = numbers(words.slice(0, rangeSize));
      bodies.push({ line, type, degree, range, vertices, parameters: [] });
      return bodies.at(-1)!;
    };
    if (keyword === 'v') known.push(numbers());
    else if (keyword === 'f') hasFaces = true;
    else if (keyword === 'cstype') type = words.join(' ').toLowerCase();
    else if (keyword === 'deg') degree = numbers();
    else if (keyword === 'parm' && current) {
      current.parameters[+(words[0] === 'v')] = numbers(words.slice(1));
    } else if (keyword === 'curv2') current = undefined;
    else if (/^(trim|hole)$/.test(keyword)) failOn(line, 'Trimmed surfaces are not read.');
    else if (keyword === 'l') {
      Object.assign(begin(0), { type: '', degree: [1], parameters: [[...words.keys()]] });
    } else if (/^(curv|surf)$/.test(keyword)) {
      if (!/^(rat )?(bezier|bspline)$/.test(type)) {
        failOn(line, `Expected "cstype bezier" or "cstype bspline", not ${quote(type)}.`);
      }
      current = begin(keyword === 'curv' ? 2 : 4);
    }
  });
  return { forms: bodies.map(formOf), hasFaces };
}

/** What to say of the parts of an OBJ file beside the forms that are `taken`. */
export const freeFormNotices = (
  { forms, hasFaces }: ObjFile,
  taken: FreeForm[],
): (string | false)[] => [
  hasFaces && 'The faces of its mesh were left out.',
  taken.length < forms.length &&
    `Only ${taken.length} of ${forms.length} curves and surfaces were read.`,
  taken.some((form) => form.isCropped) && 'The file draws only a part of this; all of it is shown.',
];
