// The lit surface, or the curve in space.
import type { Point } from '../../../core/types.js';
import { distance } from '../../../core/vector.js';
import type { PatchMark, SpaceMark } from '../../../render/space/marks.js';
import { remembered } from '../../remembered.js';
import { strokes } from '../../space/strokes.js';
import {
  hasProfile,
  isCurve,
  isSurface,
  type SurfaceFeature,
  type SurfaceFigure,
  type SurfaceScene,
} from '../scene.js';
import { directionOf, perShape, shapeOf } from '../shape.js';

/** Past this many cells, an orbit without a graphics card is slow. */
const EASY_CELLS = 40_000;

/** The patches to draw. Many small ones need fewer cells each than one would. */
export const patchesOf = remembered(
  (scene: SurfaceScene): Pick<PatchMark, 'net' | 'weights' | 'density'>[] => {
    const { pieces } = shapeOf(scene);
    const density = pieces[1] && Math.max(2, Math.floor(Math.sqrt(EASY_CELLS / pieces.length)));
    return pieces.map(({ net, weights }) => ({ net, weights, density }));
  },
  (scene) => [shapeOf(scene)],
);

/** Of the two layers that colour a surface, the one that was turned on last. */
export const mapLayerOf = (scene: SurfaceScene): string | undefined =>
  scene.show.findLast(
    (name) =>
      isSurface(scene) && (name === 'curvature' || (name === 'influence' && !hasProfile(scene))),
  );

/** The edges that are not closed up. They still show a patch that has no area. */
const rimOf = perShape(({ breaks, trace, size, pieces }) =>
  [0, 1].flatMap((direction) => {
    const [first, last] = [0, -1].map((end) => trace(direction, breaks[1 - direction].at(end)));
    const isClosed = pieces[1] && first.every((point, i) => distance(point, last[i]) < 1e-9 * size);
    return isClosed ? [] : [first, last];
  }),
);

function lit(figure: SurfaceFigure): SpaceMark[] {
  if (mapLayerOf(figure)) return [];
  const zebra = figure.show.includes('zebra');
  // Under coloured lines the surface steps back.
  const isBackdrop = !zebra && (figure.usesT || figure.show.includes('isocurves'));
  const wash = isBackdrop ? 0.55 : 0;
  return [
    ...patchesOf(figure).map((patch): SpaceMark => ({
      kind: 'patch',
      ...patch,
      zebra,
      color: 0,
      wash,
    })),
    strokes(rimOf(figure), 0, 1.5, { behind: 0 }),
  ];
}

/** A curve's shadow and the lines down to it show how it leaves the plane. */
function spaceCurve({ scene, net, show, viewport: { frame } }: SurfaceFigure): SpaceMark[] {
  const trace = (steps: number): Point[] => shapeOf(scene).trace(directionOf(scene), 0, steps);
  const foot = (point: Point): Point => point.with(frame.up, frame.floor);
  const drop = (point: Point): Point[] => [point, foot(point)];
  return [
    strokes([trace(64).map(foot)], 'muted', 3, { opacity: 0.45 }),
    strokes(show.includes('net') ? net.flat().map(drop) : [], 'muted', 1, { dash: 3 }),
    strokes(show.includes('frames') ? [] : trace(24).map(drop), 'accent', 1, { opacity: 0.4 }),
    strokes([trace(128)], 'accent', 4),
  ];
}

export const theSurface: SurfaceFeature = {
  name: 'surface',
  solids: (figure) =>
    isCurve(figure) ? spaceCurve(figure) : figure.show.includes('zebra') ? [] : lit(figure),
};

export const zebra: SurfaceFeature = { name: 'zebra', applies: isSurface, solids: lit };
