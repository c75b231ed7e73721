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

/** One line of a legend in a top corner, which a cage leaves freer than the bottom. */
export function legendLine(
  { rect: [[left, top], [right]] }: SpaceView,
  align: 'start' | 'end',
  row: number,
  text: string,
  style: DotStyle,
): Mark[] {
  const [edge, inward] = align === 'start' ? [left, 1] : [right, -1];
  const at = [edge + 16 * inward, top + 10 + 17 * row];
  return [dot(at, style), label(at, text, { align, offset: [12 * inward, 0], color: 'muted' })];
}
