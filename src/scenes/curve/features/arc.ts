// The curve against the circle that sets off in its direction and arrives at its end.
import { lowest } from '../../../core/curve/search.js';
import type { Point } from '../../../core/types.js';
import {
  add,
  addScaled,
  distance,
  dot,
  lerp,
  normalize,
  perpendicular,
  scale,
  subtract,
} from '../../../core/vector.js';
import { line, lines } from '../../../render/plane/marks.js';
import { roundStep, roundTo } from '../../../render/plane/viewport.js';
import { present } from '../../feature.js';
import { reachOf } from '../../features/comb.js';
import { keyMarks } from '../../features/key.js';
import { stepped } from '../../steps.js';
import { circleAround } from '../circle.js';
import { isMovable, leavesChord } from '../further-fields.js';
import { measured, pointOf } from '../geometry.js';
import { pointAt } from '../../../core/curve/bernstein.js';
import type { CurveFeature, CurveFigure } from '../scene.js';

const CIRCLE = { color: 4, width: 1.5 } as const;
const ERROR = { color: 'warn', width: 1.2 } as const;

const circleOf = measured((points, weights) => {
  const chord = subtract(points.at(-1)!, points[0]);
  const heading = normalize(subtract(points[1], points[0]));
  const inward = perpendicular(heading);
  const toCentre = dot(chord, chord) / (2 * dot(chord, inward));
  const centre = addScaled(points[0], inward, toCentre);
  const radius = Math.abs(toCentre);
  const errorAt = (t: number): number => distance(pointAt(points, t, weights), centre) - radius;
  const largest = Math.abs(errorAt(lowest((t) => -Math.abs(errorAt(t)), points.length)));
  return { centre, radius, heading, error: largest > 1e-12 * radius ? largest : 0 };
});

/** A round factor that makes the error as long as a tooth of a comb. */
function magnification({ scene, viewport }: CurveFigure): number {
  const { error } = circleOf(scene);
  return error && Math.max(1, roundStep(reachOf(viewport) / 5 / error));
}

export const arc: CurveFeature = {
  name: 'arc',
  applies: leavesChord,
  marks(figure) {
    const { centre, radius } = circleOf(figure);
    const times = magnification(figure);
    const teeth = stepped(60, (t) => {
      const way = subtract(pointOf(figure, t), centre);
      const on = addScaled(centre, normalize(way), radius);
      return [on, lerp(on, add(centre, way), times)];
    });
    return [
      line(circleAround(centre, radius), CIRCLE),
      lines(teeth, { ...ERROR, opacity: 0.4 }),
      line(
        teeth.map(([, tip]) => tip),
        { ...ERROR, solid: true },
      ),
    ];
  },
  overlay: (figure) =>
    keyMarks(
      present([
        { text: figure.words.say('arc'), sample: CIRCLE },
        magnification(figure) && {
          text: figure.words.say('errorIs', `× ${magnification(figure)}`),
          sample: ERROR,
        },
      ]),
      figure.viewport,
    ),
  reading({ scene, words }) {
    const { error, radius } = circleOf(scene);
    return [
      words.say('errorIs', `${words.decimal(error / radius)} r`),
      `r = ${words.number(radius)}`,
    ];
  },
  tools: {
    /** Sets both handles of a cubic to k times the radius. */
    handles({ scene, points, show, words }, act) {
      if (points.length !== 4 || !show.includes('arc') || !leavesChord(scene)) return false;
      const [start, first, , end] = points;
      const { radius, heading } = circleOf(scene);
      const chord = normalize(subtract(end, start));
      const arriving = subtract(scale(chord, 2 * dot(heading, chord)), heading);
      // With this k the curve's middle is on the circle.
      const usual = (4 / 3) * Math.tan(Math.acos(dot(heading, chord)) / 2);
      const step = roundStep(usual / 1200);
      const handle = (from: Point, way: Point, k: number): Point =>
        addScaled(from, way, k * radius).map((value) => roundTo(value, roundStep(radius / 1e9)));
      const k = distance(start, first) / radius;
      return {
        kind: 'slider',
        name: 'k',
        text: words.decimal(k, 4),
        typed: true,
        value: k,
        min: roundTo(0.9 * usual, step),
        max: roundTo(1.1 * usual, step),
        step,
        set:
          isMovable(scene) &&
          ((to, done): void => {
            const inner = [
              handle(start, heading, Math.max(step, to)),
              handle(end, arriving, -Math.max(step, to)),
            ];
            act.change({ points: [start, ...inner, end] }, done);
          }),
      };
    },
  },
};
