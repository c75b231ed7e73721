// What `identify` can ask about a knot vector.
import { fail } from '../error.js';
import type { Point } from '../types.js';
import { choosing } from './asking.js';
import { knotsFormula, splineFor, type GivenSpline } from './b-spline.js';
import { oneOf, type Random } from './random.js';
import { dots, namesOf, path, placesOf, type Shape } from './shapes.js';
import type { Formula, Message, Question, QuestionOptions } from './task.js';
import { raisedIndex, symbol } from './working.js';

interface Offer {
  name: string;
  caption: Formula;
}

interface Topic {
  prompt: Message;
  /** The rule, which is both the hint after a wrong choice and the explanation. */
  rule: Message;
  right: Offer;
  offers: Offer[];
  working: Formula;
  /** The indices of the first and the last knot that the answer rests on. */
  range: [number, number];
}

type Asker = (spline: GivenSpline, random: Random, options: QuestionOptions) => Topic;

/** Four whole numbers in a row, with `right` at any place among them. */
function around(random: Random, right: number, least: number): number[] {
  const lowest = Math.min(right, Math.max(least, right - random(0, 3)));
  return [0, 1, 2, 3].map((i) => lowest + i);
}

/** The interval between two knots, among those that a miscount would give. */
function between(
  knots: number[],
  from: number,
  to: number,
  random: Random,
): Omit<Topic, 'prompt' | 'rule'> {
  const offer = ([low, high]: number[]): Offer => ({
    name: `${low} ${high}`,
    caption: ['[', low, ', ', high, ']'],
  });
  const right = [knots[from], knots[to]];
  const values = [...new Set(knots)];
  // Two lower ends and two upper ones, so that the right pair does not stand out as the middle one.
  const [lows, highs] = right.map((end) => {
    const index = values.indexOf(end);
    const step = oneOf(random, [-1, 1]);
    return [end, values[index + step] ?? values[index - step]].sort((a, b) => a - b);
  });
  const pairs = lows.flatMap((low) => highs.map((high) => [low, high]));
  return {
    right: offer(right),
    offers: pairs.filter(([low, high]) => low <= high).map(offer),
    working: [`[${symbol('u', from)}`, ', ', `${symbol('u', to)}] = `, ...offer(right).caption],
    range: [from, to],
  };
}

export const TOPICS: Record<string, Asker> = {
  'knot-degree'({ points, degree, knots }, random) {
    const offer = (value: number): Offer => ({ name: `${value}`, caption: [value] });
    return {
      prompt: ['askKnotDegree', points.length],
      rule: ['whyKnotDegree'],
      right: offer(degree),
      offers: around(random, degree, 1).map(offer),
      working: ['p = ', knots.length, ' − ', points.length, ' − 1 = ', degree],
      range: [0, knots.length - 1],
    };
  },
  domain: ({ points, degree, knots }, random) => ({
    prompt: ['askDomain', degree],
    rule: ['whyDomain'],
    ...between(knots, degree, points.length, random),
  }),
  support({ points, degree, knots }, random, { index = random(1, points.length - 1) }) {
    if (!points[index]) fail(`index must be a whole number from 0 to ${points.length - 1}.`);
    return {
      prompt: ['askSupport', degree, symbol('P', index)],
      rule: ['whySupport'],
      ...between(knots, index, index + degree + 1, random),
    };
  },
  smoothness({ points, degree, knots }, random, options) {
    const inner = knots.filter((knot) => knot > knots[degree] && knot < knots[points.length]);
    const u = options.u ?? oneOf(random, inner);
    if (!inner.includes(u)) fail('Smoothness is asked at a knot inside the domain: give one as u.');
    const range: Topic['range'] = [knots.indexOf(u), knots.lastIndexOf(u)];
    const repeats = range[1] - range[0] + 1;
    const offer = (order: number): Offer => ({
      name: `C${order}`,
      caption: [`C${raisedIndex(order)}`],
    });
    const order = Math.max(-1, degree - repeats);
    return {
      prompt: ['askSmoothness', degree, u],
      rule: ['whySmoothness'],
      right: offer(order),
      offers: around(random, order, 0).map(offer),
      working: ['p − k = ', degree, ' − ', repeats, ' ⇒ ', ...offer(order).caption],
      range,
    };
  },
};

/** The knots on a number line, with repeated ones piled up. */
export function aboutKnots(random: Random, options: QuestionOptions): Question<string> {
  const spline = splineFor(random, options, random(3, 5), () => oneOf(random, [0, 1, 1, 2]));
  const { points, degree, knots } = spline;
  const hasInner = knots.some(
    (knot) => knot > knots[degree] && knot < knots[points.length] && knot === (options.u ?? knot),
  );
  const named = options.target === 'degree' ? 'knot-degree' : `${options.target}`;
  const ask = TOPICS[named] ?? oneOf(random, Object.values(TOPICS).slice(0, hasInner ? 4 : 3));
  const { prompt, rule, right, offers, working, range } = ask(spline, random, options);
  const rise = (knots.at(-1)! - knots[0]) / 8;
  const piled = knots.map((knot, i) => ({
    name: symbol('u', i),
    at: [knot, rise * (0.5 + i - knots.indexOf(knot))],
  }));
  const values = [...new Set(knots)];
  const onLine = (list: number[]): Point[] => list.map((knot) => [knot, 0]);
  const ticks: Shape = {
    kind: 'dots',
    points: onLine(values),
    names: values,
    rise: -16,
    tone: 'guide',
  };
  const marked: Shape = {
    kind: 'dots',
    points: placesOf(piled),
    names: namesOf(piled),
    rise: 14,
    tone: 'given',
  };
  const used = piled.slice(range[0], range[1] + 1).map(({ at }) => at);
  return {
    title: 'readKnots',
    prompt,
    explanation: rule,
    points: [],
    curves: [],
    givens: [knotsFormula(knots)],
    shapes: [path(onLine(values), 'guide'), ticks, marked],
    isDiagram: true,
    tolerance: 0,
    captions: offers.map(({ caption }) => caption),
    steps: () => [
      {
        formulas: [working],
        shapes: [path(onLine(range.map((i) => knots[i])), 'target'), dots(used, 'answer')],
      },
    ],
    ...choosing(
      offers.map(({ name }) => name),
      right.name,
      () => ({ feedback: ['wrong'], where: rule }),
    ),
  };
}
