import { bernstein } from '../../../core/curve/bernstein.js';
import { gridFor } from '../../../core/curve/search.js';
import type { Point } from '../../../core/types.js';
import { label, line, type Mark } from '../../../render/plane/marks.js';
import type { Outline } from '../../feature.js';
import { basisMarks } from '../../features/basis-plot.js';
import { pointName } from '../../features/names.js';
import { thinned } from '../../steps.js';
import { measured } from '../geometry.js';
import type { CurveFeature, CurveScene } from '../scene.js';

const MOST_GRAPHS = 21;
/** The width of a written value, in pixels. */
const VALUE_WIDTH = 30;

const graphsOf = measured((points, weights) => {
  const grid = gridFor(points.length);
  const values = grid.map((t) => bernstein(points.length - 1, t, weights));
  return thinned(points.length, MOST_GRAPHS).map((i) => ({
    color: i,
    graph: grid.map((t, k) => [t, values[k][i]]),
  }));
});

const tick = (at: Point, text: string, offset: Point): Mark =>
  label(at, text, { color: 'muted', offset });

function plot({ scene, points, weights, t, words }: Outline<CurveScene>, pixel: number): Mark[] {
  const count = points.length;
  const shares = bernstein(count - 1, t, weights ?? undefined);
  const values = (share: number, color: number): Mark[] => {
    const at = [color / (count - 1), 0];
    return [
      label(at, pointName(scene, color), { color, math: true, size: 14, offset: [0, 15] }),
      label(at, words.number(share, 2), { offset: [0, 33] }),
    ];
  };
  return [
    // prettier-ignore
    line([[0, 1], [0, 0], [1, 0]], { color: 'muted', width: 1, opacity: 0.5 }),
    tick([0, 1], '1', [-12, 0]),
    ...basisMarks(
      graphsOf(scene).map((each) => ({ ...each, value: shares[each.color] })),
      t,
    ),
    ...(count * VALUE_WIDTH * pixel < 1.05
      ? shares.flatMap(values)
      : [tick([0, 0], '0', [0, 14]), tick([1, 0], '1', [0, 14])]),
  ];
}

export const basis: CurveFeature = {
  name: 'basis',
  usesT: true,
  panel: (figure) => ({
    name: 'basis',
    title: figure.words.say('basisTitle'),
    // prettier-ignore
    box: [[0, 0], [1, 1]],
    stretch: true,
    margin: [28, 42, 22, 46],
    marks: ({ pixel }) => plot(figure, pixel),
  }),
};
