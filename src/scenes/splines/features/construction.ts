// De Boor's construction, or for the other kinds de Casteljau's on the piece at u.
import { levelsOf } from '../../../core/curve/evaluate.js';
import { deBoor } from '../../../core/spline/b-spline.js';
import { findSpan } from '../../../core/spline/knots.js';
import type { Point } from '../../../core/types.js';
import {
  dot,
  label,
  line,
  subscripted,
  superscripted,
  type Color,
} from '../../../render/plane/marks.js';
import { levelStepper, shownLevels } from '../../features/levels.js';
import { pointName } from '../../features/names.js';
import type { Cell } from '../../tools.js';
import { bSplineOf } from '../kinds/b-spline.js';
import { KINDS } from '../kinds/table.js';
import { hasCurve, leadPlace } from '../measure.js';
import { leadOf, type SplineFeature, type SplineOutline, type SplineScene } from '../scene.js';
import { hasScheme } from './subdivision.js';

/** Above this degree the names and numbers would not fit. */
const MOST_NAMED = 6;

interface Triangle {
  levels: Point[][];
  nameOf(level: number, index: number): string;
}

function triangleOf(scene: SplineScene): Triangle {
  const { u, span, local } = leadPlace(scene);
  const raised = (name: string, level: number): string =>
    level ? superscripted(name, level) : name;
  if (leadOf(scene) !== 'b-spline')
    return {
      levels: levelsOf(span.curve, local),
      nameOf: (level, i) => raised(subscripted('b', i), level),
    };
  // By custom, a point of de Boor's takes its index from the later of the two that it lies between.
  const spline = bSplineOf(scene);
  const first = findSpan(spline, u) - spline.degree;
  return {
    levels: deBoor(spline, u),
    nameOf: (level, i) => raised(pointName(scene, spline.source(first + level + i)), level),
  };
}

/** The inner levels take the colours that the curve and the points leave free, and then grey. */
function colorOf(scene: SplineScene, level: number): Color {
  if (!level || level === degreeOf(scene)) return 'ink';
  const colored = scene.show.includes('basis') ? scene.points.length : 0;
  const own = KINDS[leadOf(scene)].style.color;
  const free = [4, 2, 3, 1, 6, 7].filter((color) => color >= colored && color !== own);
  return free[level - 1] ?? 'muted';
}

const isConstructed = (scene: SplineScene): boolean => hasCurve(scene) && !hasScheme(scene);

const degreeOf = (scene: SplineScene): number => leadPlace(scene).span.curve.length - 1;

const hasLevels = ({ show }: SplineScene): boolean =>
  show.includes('construction') || show.includes('table');

/** The point at u is the last level, and must not be given away before it. */
export const isUnfinished = (scene: SplineScene): boolean =>
  hasLevels(scene) && isConstructed(scene) && (scene.level ?? Infinity) < degreeOf(scene);

const shownOf = ({ scene }: SplineOutline, levels: Point[][]): Point[][] =>
  levels.slice(0, shownLevels(scene, degreeOf(scene)) + 1);

export const construction: SplineFeature = {
  name: 'construction',
  applies: isConstructed,
  usesT: true,

  marks(figure) {
    const { scene, show } = figure;
    const { levels, nameOf } = triangleOf(scene);
    const degree = degreeOf(scene);
    const isNamed = degree <= MOST_NAMED && (scene.level !== null || show.includes('table'));
    // A B-spline's first level is its own points, and every last level is the travelling point.
    const isNew = (level: number): boolean =>
      level < degree && (level > 0 || leadOf(scene) !== 'b-spline');
    return shownOf(figure, levels).flatMap((points, level) => {
      const color = colorOf(scene, level);
      return [
        line(points, { color, width: level ? 2 : 1.5, opacity: level ? 1 : 0.6 }),
        ...(isNew(level) ? points : []).flatMap((at, i) => [
          dot(at, { color, radius: level ? 4 : 3 }),
          isNamed && label(at, nameOf(level, i), { color, math: true, size: 14 }),
        ]),
      ];
    });
  },
};

export const table: SplineFeature = {
  name: 'table',
  applies: (scene) => isConstructed(scene) && degreeOf(scene) <= MOST_NAMED,
  usesT: true,

  workings(figure) {
    const { scene, words, playing } = figure;
    const { levels, nameOf } = triangleOf(scene);
    const { u, local } = leadPlace(scene);
    const degree = degreeOf(scene);
    const shown = shownOf(figure, levels);
    const rows = levels[0].map((_, row) =>
      shown.slice(0, row + 1).map((points, level): Cell => ({
        name: nameOf(level, row - level),
        text: words.point(points[row - level]),
        color: colorOf(scene, level),
        strong: level === degree,
      })),
    );
    const caption =
      leadOf(scene) === 'b-spline'
        ? `De Boor, u = ${words.parameter(u, playing)}`
        : `De Casteljau, t = ${words.parameter(+local.toPrecision(14), playing)}`;
    return [[{ rows, caption }]];
  },
};

export const constructionLevels: SplineFeature = {
  applies: hasLevels,
  tools: {
    level: (figure, act) => isConstructed(figure) && levelStepper(figure, act, degreeOf(figure)),
  },
};
