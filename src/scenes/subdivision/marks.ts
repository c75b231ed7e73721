import type { Topology } from '../../core/mesh/topology.js';
import { dot, label, type DotStyle, type Mark } from '../../render/plane/marks.js';
import type { SpaceMark, Stroke } from '../../render/space/marks.js';
import { remembered } from '../remembered.js';
import type { SpaceView } from '../space/scene.js';
import type { Level } from './levels.js';

export const edgeMark = (
  { positions, topology }: Level,
  stroke: Stroke,
  ends = topology.ends,
): SpaceMark => ({
  kind: 'edges',
  positions,
  ends,
  ...stroke,
});

export const dotMark = (level: Level, vertices: number[], stroke: Stroke): SpaceMark =>
  edgeMark(level, stroke, new Uint32Array(vertices.flatMap((vertex) => [vertex, vertex])));

/** The ends of the edges that are sharp, which a boundary is not said to be. */
export const sharpEnds = remembered(({ ends, creases, sides }: Topology) =>
  ends.filter((_, end) => creases[end >> 1] && sides[end | 1] >= 0),
);

/** One line of a legend at the right, counted from the bottom, or from the top if `row` is negative. */
export function legendLine(
  { rect: [[, top], [right, bottom]] }: SpaceView,
  row: number,
  text: string,
  style: DotStyle,
): Mark[] {
  const at = [right - 16, (row < 0 ? top - 4 : bottom - 16) - 18 * row];
  return [dot(at, style), label(at, text, { align: 'end', offset: [-12, 0], color: 'muted' })];
}
