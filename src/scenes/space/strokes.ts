// Lines and dots in space, which show faintly through a surface.
import { transpose } from '../../core/surface/net.js';
import type { Net, Point } from '../../core/types.js';
import type { Color } from '../../render/plane/marks.js';
import type { SpaceMark, Stroke } from '../../render/space/marks.js';

export const strokes = (
  paths: Point[][],
  color: Color,
  width: number,
  more?: Partial<Stroke>,
): SpaceMark => ({ kind: 'lines', paths, color, width, behind: 0.35, ...more });

export const beads = (points: Point[], color: Color, width: number, behind = 0.7): SpaceMark =>
  strokes(
    points.map((point) => [point]),
    color,
    width,
    { behind },
  );

/** The rows and the columns of a net. */
export const netPaths = (net: Net): Point[][] => [...net, ...transpose(net)];
