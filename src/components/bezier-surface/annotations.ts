import { extentOf } from '../../core/box.js';
import { evaluatePatch, patchNormal, patchPartials } from '../../core/surface/evaluate.js';
import type { Net, Point } from '../../core/types.js';
import { addScaled } from '../../core/vector.js';
import {
  arrow,
  dot,
  label,
  line,
  subscripted,
  type Color,
  type Mark,
} from '../../render/plane/marks.js';
import { isCurve } from './edits.js';
import { MAP_COLORS, U_COLOR, V_COLOR, type Figure } from './layers.js';
import { steps } from './measures.js';

/** Whole derivatives are as long as the patch is wide, so their arrows show this share of them. */
const DERIVATIVE_SCALE = 1 / 3;
const LEGEND_WIDTH = 96;

/** The point in column `i` and row `j`. */
export const pointName = (net: Net, [i, j]: number[]): string =>
  isCurve(net) ? subscripted('P', i + j) : subscripted(`${subscripted('P', i)},`, j);

/** Whether a layer that depends on (u, v) is on. */
export const showsPlace = ({ net, show }: Pick<Figure, 'net' | 'show'>): boolean =>
  net.length > 0 && (show.includes('construction') || show.includes('tangent-plane'));

function tangents({ net, u, v }: Figure, at: Point): Mark[] {
  const named = (name: string, along: Point, size: number, color: Color): Mark[] => {
    const to = addScaled(at, along, size);
    return [
      arrow(at, to, { color, width: 2.5, solid: true }),
      label(to, name, { color, math: true, awayFrom: at }),
    ];
  };
  const [alongU, alongV] = patchPartials(net, u, v);
  return [
    ...(net[0].length > 1 ? named('∂u', alongU, DERIVATIVE_SCALE, U_COLOR) : []),
    ...(net.length > 1 ? named('∂v', alongV, DERIVATIVE_SCALE, V_COLOR) : []),
    ...(isCurve(net) ? [] : named('n', patchNormal(net, u, v), extentOf(net.flat()) / 5, 'ink')),
  ];
}

/** The flat marks over the picture: names, arrows, and the point at (u, v). */
export function annotations(figure: Figure): Mark[] {
  const { net, u, v, show, frame } = figure;
  const at = evaluatePatch(net, u, v);
  const name = (point: Point, i: number, j: number): Mark =>
    label(point, pointName(net, [i, j]), { math: true, size: 15, awayFrom: frame.centre });
  return [
    ...(show.includes('tangent-plane') ? tangents(figure, at) : []),
    ...(showsPlace(figure) ? [dot(at, { color: 'ink', radius: 5.5 })] : []),
    ...(show.includes('labels')
      ? net.flatMap((row, j) => row.map((point, i) => name(point, i, j)))
      : []),
  ];
}

/** A colour bar in pixels, with its right end at `[right, y]`. Three `ticks` make it run both ways from zero. */
export function legend([right, y]: Point, title: string, ticks: string[]): Mark[] {
  const at = (t: number): Point => [right - LEGEND_WIDTH * (1 - t), y];
  const band = (from: number, to: number, color: Color, fill: number): Mark => {
    const [[left], [end]] = [at(from), at(to)];
    return line(
      [
        [left, y - 4],
        [end, y - 4],
        [end, y + 4],
        [left, y + 4],
      ],
      { color, fill, width: 0 },
    );
  };
  const text = (t: number, text: string, down: number): Mark =>
    label(at(t), text, {
      color: 'muted',
      offset: [0, down],
      align: t ? (t < 1 ? 'middle' : 'end') : 'start',
    });
  const bands = steps(20)
    .slice(1)
    .map((t) => {
      const value = ticks.length > 2 ? 2 * t - 1.05 : t;
      return band(t - 0.05, t, MAP_COLORS[value < 0 ? 'low' : 'high'], Math.abs(value));
    });
  return [
    band(0, 1, 'neutral', 1),
    ...bands,
    text(1, title, -15),
    ...ticks.map((tick, i) => text(i / (ticks.length - 1), tick, 15)),
  ];
}
