// S(u, v), wherever something that shows depends on it. It can be dragged over the surface.
import type { Point } from '../../../core/types.js';
import { clamp, distance } from '../../../core/vector.js';
import { label } from '../../../render/plane/marks.js';
import { stepped } from '../../steps.js';
import { DIRECTIONS, isCurve, type SurfaceFeature, type SurfaceFigure } from '../scene.js';
import { directionOf, parametersOf, shapeOf, sharesOf } from '../shape.js';
import { isBuilt } from './construction.js';
import { steppedPlace, tidyPlace } from './parameters.js';

/** The search starts from the few best places in a grid of this many cells a side. */
const [CELLS, STARTS] = [20, 6];
// prettier-ignore
const COMPASS = [[1, 0], [0, 1], [-1, 0], [0, -1], [1, 1], [-1, 1], [-1, -1], [1, -1]];

/** A step stops at the edge. From there it goes to the other edge, which on a closed surface is next. */
const stepOn = (share: number, by: number): number =>
  share === +(by > 0) && by ? 1 - share + by : clamp(share + by, 0, 1);

/** The (u, v) that is seen nearest to a pixel; where the surface covers itself, that in front. */
function seenAt({ scene, viewport }: SurfaceFigure, pixel: Point): number[] {
  const { pointAt, parametersAt } = shapeOf(scene);
  const look = (shares: number[]): { shares: number[]; miss: number; depth: number } => {
    const [x, y, depth] = viewport.project(pointAt(...parametersAt(...shares)));
    return { shares, miss: distance([x, y], pixel), depth };
  };
  const grid = stepped(CELLS, (t) => stepped(CELLS, (s) => look([s, t])));
  const hollows = grid.flatMap((row, j) =>
    row.filter(
      ({ miss }, i) =>
        !COMPASS.slice(0, 4).some(([a, b]) => grid[j + b]?.[i + a]?.miss < miss - 1e-6),
    ),
  );
  // A pole is one point all along its row of the grid, and so is each point of a curve.
  const starts = [...new Map(hollows.map((seen) => [seen.miss.toFixed(4), seen])).values()]
    .sort((a, b) => a.miss - b.miss)
    .slice(0, STARTS);
  const found = [look(sharesOf(scene)), ...starts].map((best) => {
    for (let step = 0.5 / CELLS, tries = 0; step > 5e-4 && tries < 24; tries++) {
      const from = best;
      for (const way of COMPASS) {
        const next = look(from.shares.map((share, i) => stepOn(share, step * way[i])));
        if (next.miss < best.miss - 1e-6) best = next;
      }
      if (best === from) step /= 2;
    }
    return best;
  });
  const least = Math.min(...found.map(({ miss }) => miss));
  const [front] = found.filter(({ miss }) => miss < least + 1).sort((a, b) => a.depth - b.depth);
  return parametersAt(...front.shares);
}

const isShown = ({ scene, usesT, show }: SurfaceFigure): boolean =>
  usesT && (isBuilt(scene) || show.includes('tangent-plane'));

const pointOf = ({ scene }: SurfaceFigure): Point => shapeOf(scene).pointAt(...parametersOf(scene));

/** S(…) with the values of both parameters, or B(…) with a curve's one. */
function written({ scene, words }: SurfaceFigure, values: string[]): string {
  if (isCurve(scene)) return `B(${values[directionOf(scene)]})`;
  return `S(${values.join(words.decimalSign === ',' ? '; ' : ', ')})`;
}

const atValues = (figure: SurfaceFigure): string =>
  written(
    figure,
    parametersOf(figure).map((value) => figure.words.parameter(value, figure.playing)),
  );

export const pointAtUV: SurfaceFeature = {
  reading: (figure) => [
    isShown(figure) && `${atValues(figure)} = ${figure.words.point(pointOf(figure))}`,
  ],
  marks: (figure) => [
    isShown(figure) &&
      label(
        pointOf(figure),
        written(
          figure,
          DIRECTIONS.map(({ name }) => name),
        ),
        {
          math: true,
          size: 15,
          // A label that looked for a free place would jump about.
          ...(figure.playing && { offset: [0, 20] }),
        },
      ),
  ],
  handles(figure) {
    if (!isShown(figure)) return [];
    const { scene, selected } = figure;
    const isOnCurve = isCurve(scene);
    return [
      {
        id: 'place',
        // The point whose influence shows stays picked.
        owner: selected?.owner,
        at: pointOf(figure),
        color: 'ink',
        radius: 6,
        setting: true,
        lesser: true,
        name: () => atValues(figure),
        drag: (pixel) => tidyPlace(scene, seenAt(figure, pixel)),
        nudge: ([right, up]) =>
          steppedPlace(
            scene,
            isOnCurve ? [0, 0].with(directionOf(scene), right + up) : [right, up],
          ),
      },
    ];
  },
};
