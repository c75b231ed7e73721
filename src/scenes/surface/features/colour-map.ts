// A value over (u, v) as the colour of the surface, with its legend.
import type { Piece } from '../../../core/surface/nurbs-pieces.js';
import type { Point } from '../../../core/types.js';
import { label, line, type Color, type Mark } from '../../../render/plane/marks.js';
import type { SpaceMark } from '../../../render/space/marks.js';
import { stepped } from '../../steps.js';
import type { SurfaceFeature, SurfaceFigure } from '../scene.js';
import { mapLayerOf, patchesOf } from './the-surface.js';

/** For each piece, rows of values over its square, as shares of `most`. */
export interface ValueMap {
  grids: number[][][];
  most: number;
}

const COLORS = { low: 0, high: 1 };
const LEGEND_WIDTH = 96;

/** `valueAt` is given the place in the piece's own unit square. */
export const gridOver = (steps: number, valueAt: (s: number, t: number) => number): number[][] =>
  stepped(steps, (t) => stepped(steps, (s) => valueAt(s, t)));

export const scaledTo = (most: number, grids: number[][][]): ValueMap => ({
  grids: grids.map((grid) => grid.map((row) => row.map((value) => value / most))),
  most,
});

/** Fewer steps for each of many pieces. */
export const stepsFor = (pieces: Piece[], steps: number): number =>
  Math.max(2, Math.ceil(steps / Math.sqrt(pieces.length)));

/** A colour bar in pixels. Three `ticks` make it run both ways from zero. */
function legend({ viewport, usesT }: SurfaceFigure, title: string, ticks: string[]): Mark[] {
  const [[, top], [right, bottom]] = viewport.rect;
  // The square of (u, v) has the upper corner.
  const y = usesT ? bottom - 30 : top + 26;
  const at = (t: number): Point => [right - 16 - LEGEND_WIDTH * (1 - t), y];
  const band = (from: number, to: number, color: Color, fill: number): Mark => {
    const [[left], [end]] = [at(from), at(to)];
    // prettier-ignore
    return line([[left, y - 4], [end, y - 4], [end, y + 4], [left, y + 4]], { color, fill, width: 0 });
  };
  const text = (t: number, text: string, down: number): Mark =>
    label(at(t), text, {
      color: 'muted',
      offset: [0, down],
      align: t ? (t < 1 ? 'middle' : 'end') : 'start',
    });
  const bands = stepped(20, (t) => {
    const value = ticks.length > 2 ? 2 * t - 1.05 : t;
    return band(t - 0.05, t, COLORS[value < 0 ? 'low' : 'high'], Math.abs(value));
  });
  return [
    band(0, 1, 'neutral', 1),
    ...bands.slice(1),
    text(1, title, -15),
    ...ticks.map((tick, i) => text(i / (ticks.length - 1), tick, 15)),
  ];
}

/** The parts of a layer that colours the surface. `keyOf` gives its legend's title and the values at its ticks. */
export const colourMap = (
  name: string,
  mapOf: (figure: SurfaceFigure) => ValueMap,
  keyOf: (figure: SurfaceFigure, most: number) => { title: string; ticks: number[] },
): SurfaceFeature => ({
  name,
  solids(figure) {
    if (mapLayerOf(figure) !== name) return [];
    const { grids } = mapOf(figure);
    const zebra = figure.show.includes('zebra');
    return patchesOf(figure).map((patch, i): SpaceMark => ({
      kind: 'patch',
      ...patch,
      zebra,
      color: 'neutral',
      map: { values: grids[i], ...COLORS },
    }));
  },
  overlay(figure) {
    if (mapLayerOf(figure) !== name) return [];
    const { title, ticks } = keyOf(figure, mapOf(figure).most);
    return legend(
      figure,
      title,
      ticks.map((tick) => (tick ? figure.words.decimal(tick) : '0')),
    );
  },
});
