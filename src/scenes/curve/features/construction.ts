// How the point at t is built: by de Casteljau's levels, or as a weighted sum.
import { boxOf } from '../../../core/box.js';
import { bernstein } from '../../../core/curve/bernstein.js';
import type { Point } from '../../../core/types.js';
import { addScaled, lerp, subtract } from '../../../core/vector.js';
import { arrow, dot, label, line, lines, type Mark } from '../../../render/plane/marks.js';
import { contains } from '../../../render/plane/viewport.js';
import { keyMarks, type KeyEntry } from '../../features/key.js';
import { levelStepper } from '../../features/levels.js';
import { hasLevels, levelColor, levelName, levelsOf, type Level } from '../levels.js';
import type { CurveFeature, CurveFigure, CurveScene } from '../scene.js';

/** Past this many control points, the levels' points and the rays are too many to tell apart. */
const MOST_POINTS = 9;
/** The width of stage that a name needs, in pixels. */
const NAME_ROOM = 60;

const RAY = { color: 'muted', width: 1, opacity: 0.35 } as const;
const BAR = { width: 5, opacity: 0.35 };

const innerLevels = (scene: CurveScene): Level[] =>
  levelsOf(scene).filter(({ depth, points }) => depth && points.length > 1);

/** A bare figure stays calm: names come with a `level`, or with the table that uses them. */
export const isNamed = ({ level, show, points }: CurveScene): boolean =>
  (level !== null || show.includes('table')) && points.length <= MOST_POINTS;

function casteljau({ scene, points, show, viewport }: CurveFigure): Mark[] {
  const few = points.length <= MOST_POINTS;
  const radius = points.length < 6 ? 4.5 : 3;
  const hasNames = isNamed(scene) && !show.includes('blossom');
  const awayFrom = lerp(points[0], points.at(-1)!, 0.5);
  const levels = innerLevels(scene);
  // Without room for all the names, the latest level has them.
  const hasRoom = levels.flatMap((level) => level.points).length * NAME_ROOM < viewport.rect[1][0];
  return levels.flatMap(({ depth, points: level }, i) => {
    const color = levelColor(scene, i + 1);
    const name = (at: Point, index: number): Mark =>
      label(at, levelName(scene, depth, index), { math: true, size: 14, color, awayFrom });
    return [
      line(level, { color, width: few ? 1.6 : 1, opacity: 0.8 }),
      ...(few ? level.map((at) => dot(at, { color, radius, solid: hasNames })) : []),
      ...(hasNames && (hasRoom || !levels[i + 1]) ? level.map(name) : []),
    ];
  });
}

/** A share of the way to each control point, laid head to tail. */
function weightedSum({ points, weights, t, viewport }: CurveFigure): Mark[] {
  // The shares add up to 1, so any origin gives the same point.
  const origin = contains(viewport.box, [0, 0], 20 * viewport.pixel)
    ? [0, 0]
    : lerp(...boxOf(points), 0.5);
  const few = points.length <= MOST_POINTS;
  let tail = origin;
  return [
    lines(few ? points.map((point) => [origin, point]) : [], RAY),
    ...bernstein(points.length - 1, t, weights ?? undefined).flatMap((share, color) => {
      const from = tail;
      tail = addScaled(tail, subtract(points[color], origin), share);
      return [
        line(few ? [origin, lerp(origin, points[color], share)] : [], { ...BAR, color }),
        arrow(from, tail, { color, width: 2.5 }),
      ];
    }),
    dot(origin, { radius: 3 }),
    label(origin, 'O', { math: true, offset: [-12, 12] }),
  ];
}

function keyOf({ scene, method, points, words: { say } }: CurveFigure): KeyEntry[] {
  if (method === 'casteljau') {
    return (isNamed(scene) ? innerLevels(scene) : []).map(({ depth }) => ({
      text: say('level', depth),
      sample: { color: levelColor(scene, depth) },
    }));
  }
  return points.length > MOST_POINTS
    ? []
    : [
        { text: say('ray'), sample: { ...RAY, opacity: 0.6 } },
        { text: say('bar'), sample: BAR },
        { text: say('chain'), sample: {} },
      ];
}

export const construction: CurveFeature = {
  name: 'construction',
  usesT: true,
  marks: (figure) => (figure.method === 'casteljau' ? casteljau : weightedSum)(figure),
  overlay: (figure) => keyMarks(keyOf(figure), figure.viewport),
};

export const levels: CurveFeature = {
  applies: hasLevels,
  tools: {
    level: (figure, act) => levelStepper(figure, act, Math.max(0, figure.points.length - 1)),
  },
};
