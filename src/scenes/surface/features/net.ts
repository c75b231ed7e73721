// The control net, and a handle for each of its points.
import { rowsOf, transpose } from '../../../core/surface/net.js';
import type { Net, Point } from '../../../core/types.js';
import { distance } from '../../../core/vector.js';
import { subscripted } from '../../../render/plane/marks.js';
import { pickPoint } from '../../handles.js';
import { remembered } from '../../remembered.js';
import { strokes } from '../../space/strokes.js';
import {
  hasPath,
  hasProfile,
  isRevolved,
  isSpline,
  type Geometry,
  type SurfaceFeature,
  type SurfaceFigure,
} from '../scene.js';
import { netShape, shapeOf, type Shape } from '../shape.js';
import { mapLayerOf } from './the-surface.js';
import { weightField } from './weights.js';

/** The name of a point by its index, row after row: its column, then its row. */
export function pointName(scene: Geometry, index: number): string {
  const width = scene.net[0].length;
  if (hasPath(scene)) return subscripted('P', index);
  return subscripted(`${subscripted('P', index % width)},`, Math.floor(index / width));
}

/** The index of the point that was picked last, and before that of P₁,₁. */
export function pickedOf({ net, selected }: SurfaceFigure): number {
  const width = net[0].length;
  const index = selected?.owner ?? Infinity;
  return index < net.length * width ? index : width + 1;
}

/**
 * The indices of the points, in groups that have one handle. Where a spline's points coincide, as at
 * a sphere's poles and seam, moving one alone would tear it.
 */
export const groupsOf = remembered(
  (scene: Geometry): number[][] => {
    const groups = new Map<unknown, number[]>();
    scene.net.flat().forEach((point, i) => {
      const key = isSpline(scene) && !hasPath(scene) ? `${point}` : i;
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)!.push(i);
    });
    return [...groups.values()];
  },
  (scene) => [scene.net, isSpline(scene)],
);

/** What is drawn as the net: a revolution's is worked out from its profile. */
const nettedShape = (scene: Geometry): Shape => (isRevolved(scene) ? shapeOf : netShape)(scene);

function pathsOf({ surface: { net, closed = [] } }: Shape): Point[][] {
  const looped = (rows: Net, direction: number): Net =>
    closed[direction] ? rows.map((row) => [...row, row[0]]) : rows;
  return [...looped(net, 0), ...looped(transpose(net), 1)];
}

export const net: SurfaceFeature = {
  name: 'net',
  solids: (figure) => [strokes(pathsOf(nettedShape(figure)), 'ink', 1.25, { opacity: 0.55 })],
};

export const handles: SurfaceFeature = {
  applies: (scene) => !isRevolved(scene),
  content: (figure) => [
    ...figure.net.flat(),
    ...(hasProfile(figure) ? shapeOf(figure).surface.net.flat() : []),
  ],
  handles(figure, act) {
    const { scene, net, show } = figure;
    const marked = mapLayerOf(scene) === 'influence' ? pickedOf(figure) : -1;
    if (!show.includes('net') && marked < 0) return [];
    const { pointAt, parametersAt, size } = netShape(scene);
    const [points, width] = [net.flat(), net[0].length];
    // The surface passes through the corners of an open net, and as a rule through no other point.
    const corners = [0, width - 1, points.length - width, points.length - 1];
    const isOnSurface = (index: number): boolean =>
      corners.includes(index) &&
      distance(pointAt(...parametersAt(+(index % width > 0), +(index >= width))), points[index]) <=
        1e-9 * size;
    return groupsOf(scene).map((group) => ({
      ...pickPoint(group[0]),
      at: points[group[0]],
      color: 'ink',
      radius: 6,
      hollow: !group.some(isOnSurface),
      ...(group.includes(marked) && { shape: 'diamond', radius: 8, hollow: false }),
      name: () => pointName(scene, group[0]),
      tools: () => [!hasProfile(scene) && weightField(scene, act, group)],
      move: (to) => ({
        net: rowsOf(
          points.map((point, i) => (group.includes(i) ? to : point)),
          width,
        ),
      }),
    }));
  },
};
