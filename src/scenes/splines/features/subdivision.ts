// The steps of the subdivision kinds, the weights that make a new point, and the limit.
import { limitCurve } from '../../../core/spline/limit-curve.js';
import { applyStencil, subdivisionStencils, type Stencil } from '../../../core/spline/subdivide.js';
import type { Point } from '../../../core/types.js';
import { curve, dot, label, line } from '../../../render/plane/marks.js';
import { levelStepper } from '../../features/levels.js';
import { pointName } from '../../features/names.js';
import { remembered } from '../../remembered.js';
import { mostSteps, refined, stepsOf } from '../kinds/subdivided.js';
import { KINDS } from '../kinds/table.js';
import {
  isCrowded,
  shapeOf,
  shownKinds,
  type SplineFeature,
  type SplineFigure,
  type SplineScene,
} from '../scene.js';

/** Past this many, the new points are too close to pick. */
const MOST_PICKED = 100;

const schemesOf = (scene: SplineScene): string[] =>
  shownKinds(scene).filter((name) => KINDS[name].scheme);

export const hasScheme = (scene: SplineScene): boolean =>
  scene.points.length > 1 && schemesOf(scene).length > 0;

export const steps: SplineFeature = {
  applies: hasScheme,
  tools: {
    level: (figure, act) =>
      hasScheme(figure) && {
        ...levelStepper(figure, act, mostSteps(figure)),

        lesser: false,
      },
  },
};

export const limit: SplineFeature = {
  name: 'limit',
  applies: hasScheme,
  marks: ({ scene, points, closed }) =>
    schemesOf(scene).map((name) => {
      const { scheme, style } = KINDS[name];
      const pieces = limitCurve(points, { scheme, closed, levels: isCrowded(scene) ? 0 : 3 });
      return curve(pieces, { color: style.color, width: 9, opacity: 0.25, solid: false });
    }),
};

/** The last step that the first scheme has taken: the polygon before it, and each new point. */
const lastStepOf = remembered(
  (scene: SplineScene): { old: Point[]; made: { at: Point; stencil: Stencil }[] } => {
    const { scheme } = KINDS[schemesOf(scene)[0]];
    const steps = stepsOf(scene);
    if (!steps || scene.points.length * 2 ** steps > MOST_PICKED) return { old: [], made: [] };
    const old = refined(scene, scheme!, steps - 1);
    const stencils = subdivisionStencils(old.length, { scheme, closed: scene.closed });
    return { old, made: stencils.map((stencil) => ({ at: applyStencil(stencil, old), stencil })) };
  },
  (scene) => shapeOf(scene, schemesOf(scene)[0]),
);

const idOf = (index: number): string => `new${index}`;

/** The new point that is selected; until one is, the first that is no copy of an old one. */
function pickedOf({ scene, selected }: SplineFigure): { at: Point; stencil: Stencil } | undefined {
  const { made } = lastStepOf(scene);
  return (
    made.find((_, i) => idOf(i) === selected?.id) ?? made.find(({ stencil }) => stencil.size > 1)
  );
}

/** Every weight is a number of sixteenths. */
function weightText(weight: number): string {
  const denominator = [1, 2, 4, 8].find((power) => (weight * power) % 1 === 0) ?? 16;
  return `${weight * denominator}${denominator > 1 ? `/${denominator}` : ''}`.replace('-', '−');
}

export const stencil: SplineFeature = {
  name: 'stencil',
  applies: (scene) => hasScheme(scene) && lastStepOf(scene).made.length > 0,

  marks(figure) {
    const { old } = lastStepOf(figure);
    const { at, stencil } = pickedOf(figure)!;
    return [
      stepsOf(figure) > 1 && line(old, { color: 'muted', width: 1.2, closed: figure.closed }),
      ...[...stencil].flatMap(([index, weight]) => [
        line([old[index], at], {
          color: 'warn',
          width: 1.5,
          dash: weight < 0 ? [3, 4] : undefined,
        }),
        dot(old[index], { color: 'warn', radius: 4 }),
        label(old[index], weightText(weight), { color: 'warn', size: 14, awayFrom: at }),
      ]),
      dot(at, { color: 'warn', radius: 8 }),
    ];
  },

  handles: ({ scene, words }) =>
    lastStepOf(scene).made.flatMap(({ at, stencil }, i) =>
      stencil.size < 2
        ? []
        : {
            id: idOf(i),
            at,
            color: KINDS[schemesOf(scene)[0]].style.color,
            radius: 4,
            lesser: true,
            setting: true,
            name: () => words.say('newPoint', i + 1),
          },
    ),

  workings(figure) {
    const { scene, words } = figure;
    const { at, stencil } = pickedOf(figure)!;
    const terms = [...stencil].map(([index, weight], i) => {
      const sign = weight < 0 ? '− ' : i ? '+ ' : '';
      const old =
        stepsOf(scene) > 1 ? words.point(lastStepOf(scene).old[index]) : pointName(scene, index);
      return `${sign}${weightText(Math.abs(weight))} · ${old}`;
    });
    return [[{ text: words.point(at), color: 'warn', strong: true }, '=', ...terms]];
  },
};
