// First each row is evaluated at u; then the curve that those points control, at v. With knots,
// de Casteljau's levels are de Boor's.
import { deBoor } from '../../../core/spline/b-spline.js';
import { defineBSpline } from '../../../core/spline/knots.js';
import { optionsOf, type NurbsSurface } from '../../../core/surface/nurbs.js';
import type { Point } from '../../../core/types.js';
import { label, subscripted, superscripted } from '../../../render/plane/marks.js';
import type { SpaceMark } from '../../../render/space/marks.js';
import { levelStepper, shownLevels } from '../../features/levels.js';
import { remembered } from '../../remembered.js';
import { beads, strokes } from '../../space/strokes.js';
import {
  hasProfile,
  isBlank,
  isCurve,
  isSplineIn,
  U_COLOR,
  V_COLOR,
  type SurfaceFeature,
  type SurfaceScene,
} from '../scene.js';
import { directionOf, parametersOf, perShape, shapeFrom, shapeOf } from '../shape.js';
import { pointName } from './net.js';

const RUNG_COLOR = 3;
const MOST_NAMED = 12;

interface Passes {
  /** The levels of each row at u. A curve has no first pass. */
  rows: Point[][][];
  /** The control points of the last pass, and its levels. */
  column: Point[];
  levels: Point[][];
  /** The levels that the first pass takes. */
  before: number;
}

const levelsAlong = (
  surface: NurbsSurface,
  direction: number,
  points: Point[],
  t: number,
  weights?: number[],
): Point[][] =>
  surface.degree[direction]
    ? deBoor(defineBSpline(points, { ...optionsOf(surface, direction), weights }), t)
    : [points];

const passesOf = remembered(
  (scene: SurfaceScene): Passes => {
    const { surface } = shapeOf(scene);
    const { net, weights, degree } = surface;
    const [u, v] = parametersOf(scene);
    if (isCurve(scene)) {
      const direction = directionOf(scene);
      const levels = levelsAlong(
        surface,
        direction,
        net.flat(),
        direction ? v : u,
        weights?.flat(),
      );
      return { rows: [], column: net.flat(), levels, before: 0 };
    }
    const rows = net.map((row, j) => levelsAlong(surface, 0, row, u, weights?.[j]));
    const column = rows.map((levels) => levels.at(-1)![0]);
    // A row's point weighs what the row's denominator is at u.
    const blended = weights?.map(
      (row) =>
        levelsAlong(
          surface,
          0,
          row.map((w) => [w, 0]),
          u,
        ).at(-1)![0][0],
    );
    return { rows, column, levels: levelsAlong(surface, 1, column, v, blended), before: degree[0] };
  },
  (scene) => [shapeOf(scene), scene.u, scene.v],
);

const rowCurves = perShape(({ surface }) =>
  surface.net.map((row, j) =>
    shapeFrom({
      net: [row],
      degree: [surface.degree[0], 0],
      knotsU: surface.knotsU,
      closed: surface.closed?.with(1, false),
      weights: surface.weights?.slice(j, j + 1),
    }).trace(0),
  ),
);

function levelCount(scene: SurfaceScene): number {
  const [inU, inV] = isBlank(scene) ? [0, 0] : shapeOf(scene).surface.degree;
  return inU + inV;
}

const shownOf = (scene: SurfaceScene): number => shownLevels(scene, levelCount(scene));

/** Whether the construction, if it shows, has got as far as the point. */
export const isBuilt = (scene: SurfaceScene): boolean =>
  !scene.show.includes('construction') || shownOf(scene) === levelCount(scene);

const rungs = (levels: Point[][]): SpaceMark[] => [
  strokes(
    levels.filter((level) => level[1]),
    RUNG_COLOR,
    1.75,
    { behind: 0.7 },
  ),
  beads(levels.filter((level) => level[1]).flat(), RUNG_COLOR, 6),
];

/** The points that the last level shown has added; of the rows, only the first's. Q is a row's point at u. */
function newestPoints(scene: SurfaceScene): { at: Point; name: string }[] {
  const { rows, column, levels, before } = passesOf(scene);
  const shown = shownOf(scene);
  if (shown && shown === before) return column.map((at, j) => ({ at, name: subscripted('Q', j) }));
  const isLast = shown > before;
  // De Boor's points are numbered in more than one way, so they go unnamed.
  if (
    !shown ||
    hasProfile(scene) ||
    isSplineIn(scene, isCurve(scene) ? directionOf(scene) : +isLast)
  )
    return [];
  const level = isLast ? shown - before : shown;
  return (isLast ? levels : rows[0])[level].map((at, i) => ({
    at,
    name: superscripted(isLast && before ? subscripted('Q', i) : pointName(scene, i), level),
  }));
}

export const construction: SurfaceFeature = {
  name: 'construction',
  usesT: true,
  solids({ scene }) {
    const { rows, column, levels, before } = passesOf(scene);
    const shown = shownOf(scene);
    const first = shown > before ? [] : rungs(rows.flatMap((row) => row.slice(1, shown + 1)));
    if (shown < before) return first;
    const last = rungs(levels.slice(1, shown - before + 1));
    if (isCurve(scene)) return last;
    const polygon = scene.closedV ? [...column, column[0]] : column;
    return [
      strokes(rowCurves(scene), U_COLOR, 2.5, { behind: 0.5 }),
      strokes([polygon], V_COLOR, 1.75, { dash: 5, behind: 0.7 }),
      isBuilt(scene) &&
        strokes([shapeOf(scene).trace(1, parametersOf(scene)[0])], V_COLOR, 4, { behind: 0.5 }),
      ...first,
      ...last,
      beads(column, U_COLOR, 11),
    ];
  },

  marks({ scene }) {
    const points = isBuilt(scene) ? [] : newestPoints(scene);
    return points[MOST_NAMED]
      ? []
      : points.map(({ at, name }) => label(at, name, { math: true, size: 15 }));
  },
  tools: { level: (figure, act) => levelStepper(figure, act, levelCount(figure)) },
};
