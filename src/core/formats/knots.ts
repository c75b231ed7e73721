import { fail } from '../error.js';
import type { Figure } from './notations/notation.js';
import { withNotices } from './notices.js';

/**
 * Rhino lists one knot fewer at each end than the textbooks, so its lists read as a degree that is
 * two lower. Ends that repeat too often for that degree give them away.
 */
export function knotNotice(knots: number[], pointCount: number): string | false {
  const degree = knots.length - pointCount + 1;
  const isShort =
    degree > 2 && knots[0] === knots[degree - 1] && knots.at(-1) === knots.at(-degree);
  const meant = degree === 3 ? 'A cubic' : `Degree ${degree}`;
  return (
    isShort &&
    `These knots give degree ${degree - 2}. ${meant} needs one more knot at each end than Rhino lists.`
  );
}

/** Gives knots their degree. With a stated degree, a list as Rhino writes it gets its end knots. */
export function settleKnots(figure: Figure): Figure {
  const { points, knots, degree, closed } = figure;
  if (!knots || closed) return figure;
  const implied = knots.length - points.length - 1;
  if (degree === implied + 2) return { ...figure, knots: [knots[0], ...knots, knots.at(-1)!] };
  if (implied < 1 || (degree ?? implied) !== implied) {
    const needed = degree ? points.length + degree + 1 : `at least ${points.length + 2}`;
    fail(`${points.length} points need ${needed} knots, not ${knots.length}.`);
  }
  return withNotices({ ...figure, degree: implied }, knotNotice(knots, points.length));
}
