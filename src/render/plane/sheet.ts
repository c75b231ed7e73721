import { boxOf } from '../../core/box.js';
import { elevate } from '../../core/curve/degree.js';
import { flatten } from '../../core/curve/flatten.js';
import type { Curve, Point } from '../../core/types.js';
import { add, addScaled, distance, normalize, perpendicular, subtract } from '../../core/vector.js';
import { placeLabels } from './labels.js';
import type { DotStyle, Mark, Style } from './marks.js';
import type { Shape, Sheet } from './shapes.js';
import { inPixels, type Projection } from './viewport.js';

/** A quarter of a device pixel on a 3× screen. */
const FLATNESS = 1 / 12;

function pathShapes(runs: Point[][], style: Style, cubic?: boolean): Shape[] {
  const { fill, width = 1.5, opacity = 1 } = style;
  const shapes: Shape[] = [];
  if (fill) shapes.push({ ...style, kind: 'path', runs, cubic, width: 0, opacity: opacity * fill });
  if (width) shapes.push({ ...style, kind: 'path', runs, cubic, width });
  return shapes;
}

function curveShapes(pieces: Curve[], style: Style): Shape[] {
  const cubic = pieces.every((piece) => piece.length < 5);
  const runs: Point[][] = [];
  for (let piece of pieces) {
    if (piece.length < 2) continue;
    if (!cubic) piece = flatten(piece, FLATNESS);
    while (cubic && piece.length < 4) piece = elevate(piece);
    const run = runs.at(-1);
    if (run && distance(run.at(-1)!, piece[0]) < FLATNESS) run.push(...piece.slice(1));
    else runs.push(piece);
  }
  return pathShapes(runs, style, cubic);
}

function dotShapes(at: Point, style: DotStyle): Shape[] {
  const { radius = 4, color, hollow, shape, opacity, solid } = style;
  const disc = (size: number, color: Style['color']): Shape => {
    const common = { color, opacity, solid };
    if (!shape) return { ...common, kind: 'disc', at, radius: size };
    const corners = [0, 1, 2, 3].map((quarter) => {
      const angle = (quarter + (shape === 'square' ? 0.5 : 0)) * (Math.PI / 2);
      return addScaled(at, [Math.cos(angle), Math.sin(angle)], size * 1.25);
    });
    return { ...common, kind: 'path', runs: [corners], closed: true, width: 0 };
  };
  if (hollow) return [disc(radius, color), disc(radius * 0.66, 'paper')];
  // The rim of paper lifts a dot off the lines beneath it.
  const rimmed = radius > 3 && opacity === undefined;
  return [...(rimmed ? [disc(radius + 1.5, 'paper')] : []), disc(radius, color)];
}

function arrowShapes(from: Point, to: Point, style: Style): Shape[] {
  const along = normalize(subtract(to, from));
  const size = Math.min(distance(from, to), 6 + 2 * style.width!);
  const neck = addScaled(to, along, -size);
  const barbs = [0.42, -0.42].map((side) => addScaled(neck, perpendicular(along), side * size));
  return [
    ...pathShapes([[from, neck]], style),
    ...pathShapes([[to, ...barbs]], { ...style, width: 0, fill: 1, closed: true }),
  ];
}

function shapesOf(mark: Mark, { toPixel }: Projection): Shape[] {
  const project = (runs: Point[][]): Point[][] => runs.map((run) => run.map(toPixel));
  switch (mark.kind) {
    case 'lines':
      return pathShapes(project(mark.runs.filter((run) => run.length > 1)), mark);
    case 'curve':
      return curveShapes(project(mark.pieces), mark);
    case 'arrow':
      return arrowShapes(toPixel(mark.from), toPixel(mark.to), mark);
    case 'dot':
      return dotShapes(toPixel(mark.at), mark);
    case 'label': {
      const { at, offset = [0, 0], awayFrom, size = mark.math ? 17 : 12 } = mark;
      const placed = add(toPixel(at), offset);
      const text = { ...mark, size, at: placed, awayFrom: awayFrom && toPixel(awayFrom) };
      return mark.text ? [{ ...text, kind: 'text' }] : [];
    }
    case 'picture':
      return [{ ...mark, box: boxOf(mark.box.map(toPixel)) }];
  }
}

/**
 * Projects marks and places their labels, clear of the shapes `behind` too. Every painter starts
 * from this, so they all agree.
 */
export function toSheet(
  marks: Mark[],
  projection: Projection,
  pixelMarks: Mark[] = [],
  behind: Shape[] = [],
): Sheet {
  const { rect } = projection;
  const shapes = [
    ...marks.flatMap((mark) => shapesOf(mark, projection)),
    ...pixelMarks.flatMap((mark) => shapesOf(mark, inPixels(rect))),
  ];
  return { rect, shapes: placeLabels(shapes, rect, behind) };
}
