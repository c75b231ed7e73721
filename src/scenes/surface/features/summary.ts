// What the surface is, in words.
import type { Point } from '../../../core/types.js';
import type { StringKey } from '../../../strings/table.js';
import {
  countsOf,
  hasProfile,
  isBlank,
  isCurve,
  isRevolved,
  isSpline,
  type Geometry,
  type SurfaceFeature,
} from '../scene.js';
import { shapeOf } from '../shape.js';
import { bendOf } from './curvature.js';

/** The most that a description lists; every point can still be visited. */
const MOST_LISTED = 21;

/** The curvature of more pieces than this would hold up every edit. */
const MOST_MEASURED = 100;

function kindOf(scene: Geometry): StringKey {
  if (hasProfile(scene)) return isRevolved(scene) ? 'revolvedName' : 'sweptName';
  if (isCurve(scene)) return 'curveName';
  return scene.weights ? 'nurbsName' : isSpline(scene) ? 'splineName' : 'name';
}

export const summary: SurfaceFeature = {
  reading: ({ scene, words }) => [words.say(isBlank(scene) ? 'name' : kindOf(scene))],
  description({ scene, net, profile, degree, show, words: { say, name, point } }, readout) {
    if (isBlank(scene)) return [say('hint')];
    const list = (points: Point[]): string =>
      points
        .slice(0, MOST_LISTED)
        .map((at) => point(at))
        .join(', ') + (points[MOST_LISTED] ? ', …' : '');
    const layers = show.length && say('layersOn', show.map(name).join(', '));
    const [columns, rows] = countsOf(scene);
    if (hasProfile(scene) || isSpline(scene) || scene.weights) {
      const [what, points] = hasProfile(scene)
        ? [say('profile'), profile]
        : [say('net'), net.flat()];
      const isMeasured = !isCurve(scene) && !shapeOf(scene).pieces[MOST_MEASURED];
      return [`${readout}. ${what}: ${list(points)}.`, isMeasured && say(bendOf(scene)), layers];
    }
    if (isCurve(scene))
      return [say('curveDescription', Math.max(...degree), list(net.flat())), layers];
    const corners = [net[0], net[rows - 1]].flatMap((row) => [row[0], row[columns - 1]]);
    const middle = point(shapeOf(scene).pointAt(0.5, 0.5));
    return [
      say('description', ...degree, rows, columns, list(corners), middle, say(bendOf(scene))),
      layers,
    ];
  },
};
