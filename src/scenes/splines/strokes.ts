import { extentOf } from '../../core/box.js';
import { flatten } from '../../core/curve/flatten.js';
import type { Span } from '../../core/spline/span.js';
import type { Curve, Point } from '../../core/types.js';
import { scale } from '../../core/vector.js';
import { curve, lines, type Color, type Mark, type Style } from '../../render/plane/marks.js';
import { KIND_NAMES, KINDS } from './kinds/table.js';
import { spansOf } from './measure.js';
import { CROWD, isCrowded, shownKinds, type SplineFigure, type SplineScene } from './scene.js';

/** Half the widest stroke, in pixels. */
const REACH = 20;

/** In a crowd, a piece of fewer pixels than this is drawn straight. */
const TINY = 3;

/** How far a curve can stray from its start along one axis. */
function spreadOf(curve: Curve, axis: number): number {
  let most = 0;
  for (let i = 1; i < curve.length; i++)
    most = Math.max(most, Math.abs(curve[i][axis] - curve[0][axis]));
  return most;
}

/** Whether a curve comes within the widest stroke's reach of the pixels that are being painted. */
export function paintedTest({
  viewport,
  clip = viewport.rect,
}: SplineFigure): (curve: Curve) => boolean {
  const [left, top] = viewport.fromPixel(clip[0].map((value) => value - REACH));
  const [right, bottom] = viewport.fromPixel(clip[1].map((value) => value + REACH));
  return (curve) => {
    const across = spreadOf(curve, 0);
    if (curve[0][0] + across < left || curve[0][0] - across > right) return false;
    const up = spreadOf(curve, 1);
    return curve[0][1] + up >= bottom && curve[0][1] - up <= top;
  };
}

/** A polynomial can swing a million screens away, and needs no pixel accuracy out there. */
const flattened = ({ curve, weights }: Span, pixel: number): Point[] =>
  flatten(curve, Math.max(pixel / 8, extentOf(curve) / 2e4), weights);

/** Thousands of tiny pieces as a few polylines, which cost far less to stroke. */
function thinnedRuns(
  spans: Span[],
  isTiny: (span: Span) => boolean,
  [width, height]: Point,
): Point[][] {
  const runs: Point[][] = [];
  // Ends are skipped by cells of a grid, so that a change in one place shifts none elsewhere.
  const isInCell = (a: Point, b: Point): boolean =>
    Math.floor(a[0] / width) === Math.floor(b[0] / width) &&
    Math.floor(a[1] / height) === Math.floor(b[1] / height);
  let end: Point | undefined;
  spans.forEach((span, i) => {
    const start = span.curve[0];
    if (!end || !isInCell(end, start)) runs.push([start]);
    end = span.curve[span.curve.length - 1];
    if (!isTiny(span)) runs.at(-1)!.push(...flattened(span, Math.min(width, height) / 2));
    else if (!isInCell(start, end) || i === spans.length - 1) runs.at(-1)!.push(end);
  });
  return runs;
}

export function stroke(spans: Span[], figure: SplineFigure, style: Style): Mark {
  const { pixelSize } = figure.viewport;
  // Dashes would shift if pieces before them were left out.
  if (isCrowded(figure) && !figure.exporting && !style.dash) {
    const isPainted = paintedTest(figure);
    const isTiny = ({ curve }: Span): boolean =>
      spreadOf(curve, 0) < TINY * pixelSize[0] && spreadOf(curve, 1) < TINY * pixelSize[1];
    spans = spans.filter(({ curve }) => isPainted(curve));
    if (spans.length > CROWD && isTiny(spans[0]))
      return lines(
        thinnedRuns(spans, isTiny, scale(pixelSize, Math.max(1, style.width! / 2))),
        style,
      );
  }
  return spans.every((span) => !span.weights && span.curve.length < 5)
    ? curve(
        spans.map((span) => span.curve),
        style,
      )
    : lines(
        spans.map((span) => flattened(span, Math.min(...pixelSize))),
        style,
      );
}

/** Dashes are for telling many kinds apart. Under a curve that may equal it, a curve is a band. */
export function styleOf({ kinds }: SplineScene, name: string): Style {
  const { style, twin } = KINDS[name];
  const above = KIND_NAMES.slice(KIND_NAMES.indexOf(name) + 1).filter(
    (other) => twin && KINDS[other].twin && kinds.includes(other),
  ).length;
  if (above) return { color: style.color, width: 4 + 5 * above, opacity: 0.5 };
  return kinds[2] ? style : { ...style, dash: undefined };
}

export interface Drawn {
  name: string;
  spans: Span[];
  color: Color;
}

/** The kinds that show, from the bottom up. */
export const drawnKinds = (scene: SplineScene): Drawn[] =>
  KIND_NAMES.filter((name) => shownKinds(scene).includes(name)).map((name) => ({
    name,
    spans: spansOf(scene, name),
    color: KINDS[name].style.color,
  }));
