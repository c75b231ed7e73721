// Working that computes a point and writes itself down, so that the two cannot disagree.
import { bernstein } from '../curve/bernstein.js';
import type { Point } from '../types.js';
import { addScaled } from '../vector.js';
import { polygon, type Named, type Shape } from './shapes.js';
import type { Formula, Step } from './task.js';

/** A point with the line that derives it. */
export interface Worked extends Named {
  formula: Formula;
}

const inDigits = (value: number | string, digits: string): string =>
  `${value}`.replace(/./g, (sign) => digits['0123456789-'.indexOf(sign)]);

export const raisedIndex = (value: number): string => inDigits(value, '⁰¹²³⁴⁵⁶⁷⁸⁹⁻');

/** P₁, or with a level P₁². */
export const symbol = (letter: string, index: number | string, level = 0): string =>
  letter + inDigits(index, '₀₁₂₃₄₅₆₇₈₉') + (level ? raisedIndex(level) : '');

export const lettered = (points: Point[], letter = 'P', first = 0): Named[] =>
  points.map((at, i) => ({ name: symbol(letter, first + i), at }));

export const stated = ({ name, at }: Named): Formula => [`${name} = `, at];

/** A weighted sum of points: Q₁ = 1/3·P₀ + 2/3·P₁ = (2, 4). */
export function mix(name: string, weights: number[], points: Named[]): Worked {
  let at = points[0].at.map(() => 0);
  const terms: Formula = [];
  weights.forEach((weight, i) => {
    if (!weight) return;
    at = addScaled(at, points[i].at, weight);
    const size = Math.abs(weight);
    const sign = terms.length ? (weight < 0 ? ' − ' : ' + ') : weight < 0 ? '−' : '';
    terms.push(sign, ...(size === 1 ? [] : [size, '·']), points[i].name);
  });
  return { name, at, formula: [`${name} = `, ...terms, ' = ', at] };
}

/** The point at `t` of the Bézier curve of `points`. */
export const blend = (name: string, points: Named[], t: number): Worked =>
  mix(name, bernstein(points.length - 1, t), points);

export const stepOf = (points: Worked[], shapes: Shape[]): Step => ({
  formulas: points.map(({ formula }) => formula),
  shapes,
});

/** The levels of de Casteljau's construction, from the first new one. */
export function levelsAt(points: Named[], t: number): Worked[][] {
  const levels: Worked[][] = [];
  for (let above = points; above.length > 1; above = levels.at(-1)!) {
    const level = levels.length + 1;
    levels.push(
      above.slice(1).map((_, i) => blend(symbol('P', i, level), above.slice(i, i + 2), t)),
    );
  }
  return levels;
}

export const levelSteps = (levels: Worked[][]): Step[] =>
  levels.map((level, i) => stepOf(level, polygon(level, i)));
