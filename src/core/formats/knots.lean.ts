import type { Figure } from './notations/notation.js';

/** Here only a course file has knots, and its reader has checked them. */
export const settleKnots = (figure: Figure): Figure => figure;
