// Layers about the whole curve: its polygon, what encloses it and what approximates it.
import { boxOf } from '../../../core/box.js';
import { pointAt } from '../../../core/curve/bernstein.js';
import { extremes } from '../../../core/curve/bounds.js';
import { convexHull } from '../../../core/curve/hull.js';
import type { Point } from '../../../core/types.js';
import { distance, lerp } from '../../../core/vector.js';
import { dot, label, line, lines, subscripted, type Mark } from '../../../render/plane/marks.js';
import { derived, originOf } from '../derived.js';
import { stroke, thinned, type Figure, type Layer } from '../figure.js';
import { degreeChangeOf, sampled, stepped, type Gap } from '../gaps.js';

const MOST_GHOSTS = 16;

/** A gap too small to see is left to the readout. */
const gapMarks = (gap: Gap, { words, viewport }: Figure): Mark[] =>
  distance(...gap) < viewport.pixel / 2
    ? []
    : [
        line(gap, { color: 'warn', width: 2.5, solid: true }),
        ...gap.map((at) => dot(at, { color: 'warn', radius: 2.5 })),
        label(lerp(...gap, 0.5), words.number(distance(...gap)), {
          color: 'warn',
          size: 13,
          awayFrom: gap[1],
        }),
      ];

/** Just after an elevation, each old corner is shown being cut off by the new edge across it. */
export const polygon: Layer = (figure) => {
  const { points, cut } = figure;
  const corners = cut < 1 ? originOf(figure)!.points.slice(1, -1) : [];
  const cuts = corners.map((corner, i) => [
    corner,
    ...[1, 2].map((side) => lerp(corner, points[i + side], cut)),
  ]);
  const outline =
    cut < 1 ? [points[0], ...cuts.flatMap((ends) => ends.slice(1)), points.at(-1)!] : points;
  return [
    lines(cuts, { color: 4, width: 2, fill: 0.4, closed: true, opacity: 1 - cut ** 8 }),
    line(
      outline,
      points.length > 30
        ? { color: 'muted', width: 1, opacity: 0.6 }
        : { color: 'muted', dash: [6, 6], solid: true },
    ),
  ];
};

/** What a change of degree leaves behind: earlier polygons, and the curve before a reduction. */
export const ghosts: Layer = (figure) => {
  const change = degreeChangeOf(figure);
  if (!change) return [];
  const { origin, wasElevated, gap } = change;
  const earlier = [origin.points];
  for (
    let ghost = originOf(origin);
    ghost && ghost.points.length < earlier.at(-1)!.length && wasElevated;
    ghost = originOf(ghost)
  ) {
    earlier.push(ghost.points);
  }
  const kept = thinned(earlier.length, MOST_GHOSTS).map((i) => earlier[i]);
  return [
    lines(kept, { color: 'muted', width: 1, opacity: 0.4 }),
    ...(wasElevated
      ? []
      : [stroke(origin, figure.viewport, { color: 'muted', width: 2, opacity: 0.7 })]),
    ...(figure.cut === 1 ? gapMarks(gap, figure) : []),
  ];
};

export const hull: Layer = ({ points }) => [
  line(convexHull(points), { color: 6, fill: 0.14, opacity: 0.8, closed: true }),
];

export const bounds: Layer = (figure) => {
  const touching = derived(figure, extremes);
  const [low, high] = boxOf(touching);
  return [
    line([low, [high[0], low[1]], high, [low[0], high[1]]], {
      color: 5,
      fill: 0.07,
      closed: true,
      solid: true,
    }),
    ...touching.map((at) => dot(at, { color: 5, radius: 6, shape: 'diamond' })),
  ];
};

/** Each string is the last segment of de Casteljau's construction, so the curve is their envelope. */
export const stringArt: Layer = ({ points, weights, samples }) => {
  const endOf = (t: number, from: number, to?: number): Point =>
    pointAt(points.slice(from, to), t, weights?.slice(from, to));
  const strings = stepped(samples, (t) => [endOf(t, 0, -1), endOf(t, 1)]);
  return [
    lines(strings, { color: 4, width: 1.2 }),
    ...(samples > 40 ? [] : strings.flat().map((at) => dot(at, { color: 4, radius: 2.5 }))),
  ];
};

export const samples: Layer = (figure) => {
  const [polyline, gap] = derived(figure, sampled, figure.samples);
  return [
    line(polyline, { width: 2, solid: true }),
    ...polyline.map((at) => dot(at, { radius: figure.samples > 40 ? 2 : 4 })),
    ...gapMarks(gap, figure),
  ];
};

export const labels: Layer = ({ points }) => {
  const middle = lerp(...boxOf(points), 0.5);
  return thinned(points.length, points.length > 21 ? 2 : 21).map((i) =>
    label(points[i], subscripted('P', i), { math: true, awayFrom: middle }),
  );
};
