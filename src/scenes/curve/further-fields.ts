// What every script knows of the further features: their fields, and where each would show something.
import { isArch } from '../../core/curve/curvature.js';
import { fail } from '../../core/error.js';
import { cross2, subtract } from '../../core/vector.js';
import { number, numbers, optional, setting, trace } from '../fields.js';
import type { Fields } from '../model.js';
import type { CurveScene } from './scene.js';

/** Past degree 30, intersections and offsets would take too long for a drag. */
export const MAX_SEARCHED_POINTS = 31;
export const MAX_ROUNDS = 6;

/** As many numbers as the example has. */
const numbersLike =
  (example: string) =>
  (value: unknown): number[] => {
    const list = numbers()(value);
    return list.length === example.split(/[ ,]/).length
      ? list
      : fail(`Expected the form "${example}".`);
  };

export const furtherInitial = {
  round: 2,
  line: null,
  probe: null,
  offset: null,
  tolerance: null,
  mapping: null,
};

export const furtherFields: Fields<Pick<CurveScene, keyof typeof furtherInitial>> = {
  round: setting(number(0, MAX_ROUNDS, true)),
  line: setting(optional(numbersLike('x1,y1 x2,y2'))),
  probe: setting(optional(numbersLike('x,y'))),
  offset: setting(optional(number(-1e100, 1e100))),
  tolerance: setting(optional(number(0))),
  mapping: trace(),
};

export const hasOthers = ({ others }: CurveScene): boolean => !!others?.length;

export const isSearchable = ({ points }: CurveScene): boolean =>
  points.length <= MAX_SEARCHED_POINTS;

export const hasSearch = (scene: CurveScene): boolean => isSearchable(scene) && hasOthers(scene);

export const mayIntersect = (scene: CurveScene): boolean =>
  isSearchable(scene) && (hasOthers(scene) || (scene.points.length > 3 && !isArch(scene.points)));

export const isMovable = ({ readonly, locked }: CurveScene): boolean =>
  !readonly && !locked?.length;

export const hasInnerPoints = ({ points, readonly }: CurveScene): boolean =>
  !readonly && points.length > 2;

/** The labels belong to de Casteljau's points of a polynomial, and past a quartic find no room. */
export const hasBlossom = ({ points, weights, method, show }: CurveScene): boolean =>
  points.length < 6 && !weights && method === 'casteljau' && show.includes('construction');

/** Whether the curve sets off at an angle to its chord, as an arc of a circle does. */
export function leavesChord({ points }: CurveScene): boolean {
  const [leg, chord] = [points[1], points.at(-1)!].map((point) => subtract(point, points[0]));
  return Math.abs(cross2(leg, chord)) > 1e-6 * Math.hypot(...leg) * Math.hypot(...chord);
}
