// Raising and lowering the degree, and what that leaves behind: earlier polygons, or the curve as it was.
import { extentOf } from '../../../core/box.js';
import { pointAt } from '../../../core/curve/bernstein.js';
import { flatten } from '../../../core/curve/flatten.js';
import type { Point } from '../../../core/types.js';
import { distance } from '../../../core/vector.js';
import { lines } from '../../../render/plane/marks.js';
import type { Actions } from '../../feature.js';
import { countIsFree } from '../../model.js';
import { thinned } from '../../steps.js';
import { elevated, reduced } from '../edits.js';
import { gapMarks, gapTo, sizeOf, widest, type Gap } from '../gaps.js';
import { measured, pointOf, stroke } from '../geometry.js';
import type { CurveFeature, CurveScene, Geometry, Origin } from '../scene.js';

const MOST_GHOSTS = 16;
const CUT_SECONDS = 0.8;

/** From the furthest control point to the curve. */
const polygonGap = measured((points, weights): Gap => {
  const polyline = flatten(points, extentOf(points) * 2e-5 || 1, weights);
  return points.reduce(
    (gap: Gap, point) => {
      const size = sizeOf(gap);
      // A point that is this near to any vertex cannot be the furthest, and most are.
      if (polyline.some((vertex) => distance(vertex, point) <= size)) return gap;
      const own = polyline
        .slice(1)
        .map((to, i) => gapTo(polyline[i], to, point))
        .reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));
      return sizeOf(own) > size ? own : gap;
    },
    [points[0], points[0]],
  );
});

const reductionGap = measured((points, weights, origin: Geometry) =>
  widest((t) => [pointAt(points, t, weights), pointOf(origin, t)], points.length),
);

const wasElevated = ({ points, origin }: Origin): boolean =>
  !!origin && origin.points.length < points.length;

const gapOf = (curve: Origin): Gap =>
  wasElevated(curve) ? polygonGap(curve) : reductionGap(curve, curve.origin!);

/** The polygon before the last change, and those before it in a run of elevations. */
function earlierPolygons(curve: Origin): Point[][] {
  const polygons = [curve.origin!.points];
  for (let ghost = curve.origin!; wasElevated(curve) && wasElevated(ghost); ghost = ghost.origin!)
    polygons.push(ghost.origin!.points);
  return thinned(polygons.length, MOST_GHOSTS).map((i) => polygons[i]);
}

export const cutCorners = (act: Actions<CurveScene>): void =>
  act.animate(CUT_SECONDS, (cut) => ({ cut }));

export const degree: CurveFeature = {
  content: ({ origin }) => origin?.points ?? [],
  marks(figure) {
    const { scene, origin, viewport, cut } = figure;
    if (!origin) return [];
    return [
      lines(earlierPolygons(scene), { color: 'muted', width: 1, opacity: 0.4 }),
      !wasElevated(scene) && stroke(origin, viewport, { color: 'muted', width: 2, opacity: 0.7 }),
      ...(cut === 1 ? gapMarks(gapOf(scene), figure) : []),
    ];
  },
  reading({ scene, origin, words }) {
    if (!origin) return [];
    const found = sizeOf(gapOf(scene));
    const size = found > 1e-10 * extentOf(origin.points) ? found : 0;
    return [
      words.say(wasElevated(scene) ? 'polygonGap' : size ? 'errorIs' : 'reducedExactly', size),
    ];
  },
  tools: {
    degree({ scene, points, dragged, words: { say } }, act) {
      const count = countIsFree(scene) && !dragged ? points.length : 0;
      const lower = count > 2 && ((): void => act.edit(reduced));
      const raise =
        count > 1 &&
        ((): void => {
          act.edit(elevated);
          cutCorners(act);
        });
      return {
        kind: 'stepper',
        label: say('degree'),
        value: Math.max(0, points.length - 1),
        down: { name: say('reduce'), run: lower },
        up: { name: say('elevate'), run: raise },
        keys: [
          { keys: '+', help: 'elevate', run: raise },
          { keys: '-', help: 'reduce', run: lower },
        ],
      };
    },
  },
};
