// The plot of basis functions, each in its point's colour.
import type { Point } from '../../core/types.js';
import { dot, line, type Color, type Mark } from '../../render/plane/marks.js';

export interface BasisFunction {
  color: Color;
  graph: Point[];
  dash?: number[];
  /** Its value at the parameter, if that is to be marked. */
  value?: number;
}

/** The graphs, and a cursor at `parameter` that spans the heights `from` and `to`. */
export function basisMarks(
  functions: BasisFunction[],
  parameter: number,
  [from, to] = [0, 1],
): Mark[] {
  const few = functions.length < 10;
  const cursor = [from, to].map((height) => [parameter, height]);
  return [
    ...functions.map(({ color, graph, dash }) =>
      line(graph, { color, dash, width: few ? 2.2 : 1.4 }),
    ),
    line(cursor, { width: 1, dash: [3, 4] }),
    ...functions.flatMap(({ color, value }) =>
      value === undefined ? [] : dot([parameter, value], { color, radius: few ? 4.5 : 2.5 }),
    ),
  ];
}
