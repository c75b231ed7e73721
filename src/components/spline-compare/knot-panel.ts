import { basis } from '../../core/spline/b-spline.js';
import { findSpan, type BSpline } from '../../core/spline/knots.js';
import type { Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import { dot, label, line, type Mark } from '../../render/plane/marks.js';
import type { Panel } from '../../render/plane/panels.js';
import { roundStep, type Viewport } from '../../render/plane/viewport.js';
import type { Words } from '../../strings/words.js';
import type { Handle } from '../shared/handles.js';
import { bSplineOf, parameterOf } from './kinds/b-spline.js';
import { steps } from './measure.js';
import { CROWD, type SplineScene } from './scene.js';

/** The spline, and the first and last of its listed knots that show: a long one shows those around t. */
function windowOf(scene: SplineScene): [BSpline, number, number] {
  const spline = bSplineOf(scene);
  const { degree, knots } = spline;
  const span = findSpan(spline, parameterOf(spline, scene.t)) - degree;
  const first = span - (span % CROWD);
  return [spline, first, Math.min(knots.length - 1, first + CROWD + 2 * degree)];
}

function plot(scene: SplineScene, { pixel }: Viewport, words: Words): Mark[] {
  const [spline, first, last] = windowOf(scene);
  const { degree, end, knots, source } = spline;
  const { closed } = scene;
  // Beyond the ends of the curve, copies of the outer knots and points complete the recurrence.
  const padded = closed
    ? spline
    : {
        ...spline,
        knot: (i: number) => knots[clamp(i, 0, knots.length - 1)],
        control: (i: number) => spline.control(clamp(i, 0, end - 1)),
      };
  const graphs = new Map<number, Point[]>();
  const numbers: Mark[] = [];
  let numbered = -Infinity;
  for (let i = first; i <= last; i++) {
    const [from, to] = [knots[i], knots[i + 1]];
    if (from - numbered > 40 * pixel) {
      const repeats = knots.lastIndexOf(from) - i;
      const text = words.number(from, from % 1 ? 2 : 0) + (repeats ? ` ×${repeats + 1}` : '');
      numbers.push(label([(numbered = from), 0], text, { color: 'muted', offset: [0, 18] }));
    }
    const span = closed ? i + degree : i;
    for (const step of to > from && i < last ? steps(20) : []) {
      const t = from + step * (to - from);
      basis(padded, t, span).forEach((value, j) => {
        const index = span - degree + j;
        if (index >= 0 && index < end)
          graphs.set(index, [...(graphs.get(index) ?? []), [t, value]]);
      });
    }
  }
  const t = parameterOf(spline, scene.t);
  const span = findSpan(spline, t);
  const band = (from: number, to: number): Mark =>
    line(
      [
        [from, 0],
        [to, 0],
        [to, 1.05],
        [from, 1.05],
      ],
      { color: 'paper', width: 0, fill: 0.7 },
    );
  return [
    ...[...graphs].map(([index, graph]) => line(graph, { color: source(index), width: 2 })),
    // The functions fade where too few of them overlap to make a curve.
    band(knots[0], spline.knot(degree)),
    band(spline.knot(end), knots.at(-1)!),
    line(
      [
        [knots[first], 0],
        [knots[last], 0],
      ],
      { color: 'muted' },
    ),
    ...[first, last].map((i) =>
      dot([knots[i], 0], { color: 'muted', radius: 3, shape: 'diamond' }),
    ),
    line(
      [
        [t, 0],
        [t, 1.05],
      ],
      { dash: [3, 4], width: 1.2 },
    ),
    ...basis(spline, t).map((value, j) =>
      dot([t, value], { color: source(span - degree + j), radius: 3.5 }),
    ),
    ...numbers,
  ];
}

export function knotPanel(scene: SplineScene, words: Words): Panel {
  const [{ knots }, first, last] = windowOf(scene);
  return {
    name: 'knots',
    title: words.say('basisTitle'),
    box: [
      [knots[first], 0],
      [knots[last], 1],
    ],
    stretch: true,
    wide: true,
    margin: [28, 38, 28, 32],
    marks: (view) => plot(scene, view, words),
  };
}

/** The outermost knots hold the bar still. Of their copies, the innermost can be pulled away. */
export function knotHandles(scene: SplineScene, { say }: Words): Handle<SplineScene>[] {
  const [{ knots, degree, end }, first, last] = windowOf(scene);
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
      name: () => say('knot', i),
      move([to]) {
        // A knot pushes along those that it meets, which is how they come to be repeated.
        to = clamp(to, low, high);
        const moved = knots.map((other, j) =>
          j < i ? Math.min(other, to) : j > i ? Math.max(other, to) : to,
        );
        return scene.closed || moved[degree] < moved[end]
          ? { ...scene, degree, knots: moved }
          : scene;
      },
    };
  });
}
