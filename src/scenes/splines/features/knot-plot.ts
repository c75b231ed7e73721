// A B-spline's basis functions, above a bar of knots to drag.
import { basis } from '../../../core/spline/b-spline.js';
import { findSpan } from '../../../core/spline/knots.js';
import type { Point } from '../../../core/types.js';
import { clamp } from '../../../core/vector.js';
import { dot, line, type Mark } from '../../../render/plane/marks.js';
import { roundStep } from '../../../render/plane/viewport.js';
import { basisMarks } from '../../features/basis-plot.js';
import { stepped } from '../../steps.js';
import { bSplineOf } from '../kinds/b-spline.js';
import { leadPlace } from '../measure.js';
import { CROWD, shows, type SplineFeature, type SplineScene } from '../scene.js';
import { ALONG_U, axisMarks } from './axis.js';

/** The first and last of the listed knots that show: a long spline shows those around u. */
function windowOf(scene: SplineScene): { first: number; last: number } {
  const { degree, knots } = bSplineOf(scene);
  const span = findSpan(bSplineOf(scene), leadPlace(scene).u) - degree;
  const first = span - (span % CROWD);
  return { first, last: Math.min(knots.length - 1, first + CROWD + 2 * degree) };
}

/** The graph of each basis function in the window, by its index. */
function graphsOf(scene: SplineScene): Map<number, Point[]> {
  const spline = bSplineOf(scene);
  const { first, last } = windowOf(scene);
  const { degree, end, knots } = spline;
  // Beyond the ends of the curve, copies of the outer knots and points complete the recurrence.
  const padded = scene.closed
    ? spline
    : {
        ...spline,
        knot: (i: number) => knots[clamp(i, 0, knots.length - 1)],
        control: (i: number) => spline.control(clamp(i, 0, end - 1)),
      };
  const graphs = new Map<number, Point[]>();
  for (let i = first; i < last; i++) {
    const [from, to] = [knots[i], knots[i + 1]];
    const span = scene.closed ? i + degree : i;
    for (const u of to > from ? stepped(20, (share) => from + share * (to - from)) : []) {
      basis(padded, u, span).forEach((value, j) => {
        const index = span - degree + j;
        if (index >= 0 && index < end)
          graphs.set(index, [...(graphs.get(index) ?? []), [u, value]]);
      });
    }
  }
  return graphs;
}

function plot(scene: SplineScene): Mark[] {
  const spline = bSplineOf(scene);
  const { degree, end, knot, knots, source } = spline;
  const { u } = leadPlace(scene);
  const values = basis(spline, u);
  const firstActive = findSpan(spline, u) - degree;
  const functions = [...graphsOf(scene)].map(([index, graph]) => ({
    color: source(index),
    graph,
    value: values[index - firstActive],
  }));
  // The functions fade where too few of them overlap to make a curve.
  const veil = (from: number, to: number): Mark =>
    // prettier-ignore
    line([[from, 0], [to, 0], [to, 1.05], [from, 1.05]], { color: 'paper', width: 0, fill: 0.7 });
  const marks = basisMarks(functions, u, [0, 1.05]);
  return marks.toSpliced(
    functions.length,
    0,
    veil(knots[0], knot(degree)),
    veil(knot(end), knots.at(-1)!),
  );
}

export const knotPlot: SplineFeature = {
  name: 'basis',
  applies: (scene) => shows(scene, 'b-spline'),
  usesT: true,

  panel({ scene, words }) {
    const { first, last } = windowOf(scene);
    const knots = bSplineOf(scene).knots.slice(first, last + 1);
    const ends = [knots[0], knots.at(-1)!];
    return {
      ...ALONG_U,
      name: 'knots',
      title: words.say('basisTitle'),
      box: [
        [ends[0], 0],
        [ends[1], 1],
      ],
      marks: (view) => [
        ...plot(scene),
        ...axisMarks(knots, view, words),
        ...ends.map((knot) => dot([knot, 0], { color: 'muted', radius: 3, shape: 'diamond' })),
      ],
    };
  },

  // The outermost knots hold the bar still. Of their copies, the innermost can be pulled away.
  handles({ scene, words }) {
    const { knots, degree, end } = bSplineOf(scene);
    const { first, last } = windowOf(scene);
    const [low, high] = [knots[first], knots[last]];
    return knots.flatMap((knot, i) => {
      if (i <= first || i >= last || knots[i + 1] === low || knots[i - 1] === high) return [];
      return {
        id: `k${i}`,
        // Equal knots pile up, so that each can be picked.
        at: [knot, knot > low ? Math.min(1, 0.3 * (i - knots.indexOf(knot))) : 0],
        panel: 'knots',
        axes: ['u'],
        step: roundStep((high - low) / 100),
        color: 'ink',
        radius: 5,
        shape: 'diamond',
        name: () => words.say('knot', i),
        move([to]) {
          // A knot pushes along those that it meets, which is how they come to be repeated.
          to = clamp(to, low, high);
          const moved = knots.map((other, j) =>
            j < i ? Math.min(other, to) : j > i ? Math.max(other, to) : to,
          );
          return scene.closed || moved[degree] < moved[end] ? { degree, knots: moved } : {};
        },
      };
    });
  },
};
