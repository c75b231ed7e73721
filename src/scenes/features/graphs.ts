// A moving point's coordinates, speed and acceleration, each against the parameter.
import { boxOf } from '../../core/box.js';
import { motionOf } from '../../core/curve/derivative.js';
import type { Span } from '../../core/spline/span.js';
import type { Point } from '../../core/types.js';
import { length } from '../../core/vector.js';
import { dot, label, line, type Mark } from '../../render/plane/marks.js';
import type { Panel } from '../../render/plane/panels.js';
import type { Feature, Outline } from '../feature.js';
import { remembered } from '../remembered.js';
import { stepped, thinned } from '../steps.js';
import { basisMarks } from './basis-plot.js';
import { locate, parameterOf, type SpansOf } from './track.js';

/** About so many samples make a graph. */
const SAMPLES = 240;
const MOST_EXTREMA = 24;

/** The quantities, by their index in what `valuesOf` gives. */
const [X, Y, SPEED, ACCELERATION] = [0, 1, 2, 3];
const COLORS = [1, 2, 5, 3];

function valuesOf({ curve, weights, from, to }: Span): (share: number) => number[] {
  const motion = motionOf(curve, weights);
  const duration = to - from || 1;
  return (share) => {
    const [[x, y], velocity, acceleration] = motion(share);
    return [x, y, length(velocity) / duration, length(acceleration) / duration ** 2];
  };
}

const graphsOf = remembered((spans: Span[]): Point[][] => {
  const steps = Math.ceil(SAMPLES / spans.length);
  const samples = thinned(spans.length, SAMPLES).flatMap((index) => {
    const { from, to } = spans[index];
    const valuesAt = valuesOf(spans[index]);
    return stepped(steps, (share) => ({ at: from + share * (to - from), values: valuesAt(share) }));
  });
  return COLORS.map((_, quantity) => samples.map(({ at, values }) => [at, values[quantity]]));
});

/** Where a graph turns between rising and falling. Steps as small as rounding are neither. */
const extremaOf = remembered((graph: Point[]): Point[] => {
  const rounding = 1e-9 * Math.max(...graph.map(([, value]) => Math.abs(value)));
  const extrema: Point[] = [];
  for (let i = 1, way = 0, turn = graph[0]; i < graph.length; i++) {
    const rise = graph[i][1] - turn[1];
    if (Math.abs(rise) <= rounding) continue;
    if (rise * way < 0) extrema.push(turn);
    [way, turn] = [Math.sign(rise), graph[i]];
  }
  return extrema.length > MOST_EXTREMA ? [] : extrema;
});

function panelOf(
  { t, words }: Outline<{ t: number }>,
  spans: Span[],
  names: Record<number, string>,
): Panel {
  const quantities = Object.keys(names).map(Number);
  const title = `${spans[1] ? 'u' : 't'} → ${Object.values(names).join(', ')}`;
  const graphs = graphsOf(spans);
  const [low, high] = boxOf([[spans[0].from, 0], ...quantities.flatMap((i) => graphs[i])]);
  const tick = (at: Point, value: number, offset: Point): Mark =>
    label(at, words.decimal(value, Math.abs(value) < 10 && value % 1 ? 1 : 0), {
      color: 'muted',
      size: 11,
      offset,
    });
  return {
    name: title,
    title,
    box: [low, high],
    stretch: true,
    margin: [36, 42, 38, 24],
    marks(view) {
      const { index, share } = locate(spans, t);
      const values = valuesOf(spans[index])(share);
      const functions = quantities.map((i) => ({
        color: COLORS[i],
        graph: graphs[i],
        value: values[i],
      }));
      // The names stand at the graphs' ends, and give way to each other.
      const ends = quantities.map((i) => graphs[i].at(-1)!);
      const apart = (ends[0][1] - ends[1][1]) / view.pixelSize[1];
      const push = (Math.sign(apart || 1) * Math.max(0, 16 - Math.abs(apart))) / 2;
      const axis = { color: 'muted', width: 1, opacity: 0.5 } as const;
      return [
        line([low, [low[0], high[1]]], axis),
        line([low.with(1, 0), high.with(1, 0)], axis),
        ...[low[1], high[1]].map((value) => tick([low[0], value], value, [-18, 0])),
        ...[low[0], high[0]].map((value) => tick([value, low[1]], value, [0, 13])),
        ...basisMarks(functions, parameterOf(spans, t), [low[1], high[1]]),
        ...quantities.flatMap((i, k) => [
          ...extremaOf(graphs[i]).map((at) =>
            dot(at, { color: COLORS[i], shape: 'diamond', hollow: true }),
          ),
          label(ends[k], names[i], {
            color: COLORS[i],
            math: true,
            size: 14,
            align: 'start',
            offset: [8, k ? push : -push],
          }),
        ]),
      ];
    },
  };
}

/** Two panels under one name. `symbol` is what the curve is called, as in B′. */
export const graphs = <S extends { t: number }>(
  spansOf: SpansOf<S>,
  symbol: string,
): Feature<S>[] => [
  {
    name: 'graphs',
    usesT: true,
    panel: (figure) => panelOf(figure, spansOf(figure.scene), { [X]: 'x', [Y]: 'y' }),
  },
  {
    name: 'graphs',
    panel: (figure) =>
      panelOf(figure, spansOf(figure.scene), {
        [SPEED]: `|${symbol}′|`,
        [ACCELERATION]: `|${symbol}″|`,
      }),
    reading({ scene, t, words }) {
      const spans = spansOf(scene);
      const { index, share } = locate(spans, t);
      return [`|${symbol}′| = ${words.number(valuesOf(spans[index])(share)[SPEED])}`];
    },
  },
];
