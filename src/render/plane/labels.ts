import type { Box } from '../../core/box.js';
import type { Point } from '../../core/types.js';
import { add, subtract } from '../../core/vector.js';
import type { Shape, Text } from './shapes.js';
import { contains } from './viewport.js';

/** The side of a cell in the grid of taken places, in pixels. */
const CELL = 5;
/** Eighths of a turn from the preferred direction, best first. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4];
const GAPS = [12, 22];

const cellAt = (x: number, y: number): number => Math.floor(x / CELL) * 4096 + Math.floor(y / CELL);

function cellsAround([x, y]: Point, [halfWidth, halfHeight]: Point): number[] {
  const cells = [];
  for (let i = -halfWidth; i <= halfWidth; i += CELL) {
    for (let j = -halfHeight; j <= halfHeight; j += CELL) cells.push(cellAt(x + i, y + j));
  }
  return cells;
}

/** Half the width and height of a text, near enough without a font to measure it by. */
const halfSizeOf = ({ text, size }: Text): Point => [text.length * size * 0.28 + 2, size * 0.55];

/** Marks the cells along a line or a cubic. This runs for every solid stroke at each step of a drag. */
function takeAlong(taken: Set<number>, piece: Point[]): void {
  const [[x0, y0], [x1, y1], [x2, y2] = [x1, y1], [x3, y3] = [x1, y1]] = piece;
  const reach =
    Math.hypot(x1 - x0, y1 - y0) + Math.hypot(x2 - x1, y2 - y1) + Math.hypot(x3 - x2, y3 - y2);
  const steps = Math.min(400, Math.ceil(reach / CELL));
  const along = (t: number, a: number, b: number, c: number, d: number): number => {
    const s = 1 - t;
    return piece.length < 4
      ? s * a + t * b
      : s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
  };
  for (let step = 0; step < steps; step++)
    taken.add(cellAt(along(step / steps, x0, x1, x2, x3), along(step / steps, y0, y1, y2, y3)));
}

function take(taken: Set<number>, shape: Shape): void {
  if (shape.kind === 'picture' || !shape.solid) return;
  if (shape.kind === 'path') {
    const stride = shape.cubic ? 3 : 1;
    for (const run of shape.runs)
      for (let i = stride; i < run.length; i += stride)
        takeAlong(taken, run.slice(i - stride, i + 1));
  } else if (shape.kind === 'disc') {
    for (const cell of cellsAround(shape.at, [shape.radius, shape.radius])) taken.add(cell);
  } else if (shape.offset) {
    const half = halfSizeOf(shape);
    const shift = { start: 1, middle: 0, end: -1 }[shape.align ?? 'middle'] * half[0];
    // A name right beside a number would read as one with it.
    const reach = add(half, [2 * CELL, 0]);
    for (const cell of cellsAround(add(shape.at, [shift, 0]), reach)) taken.add(cell);
  }
}

/**
 * Moves each label that has no fixed offset to a place near its point that is clear of the solid
 * shapes and of earlier labels. One that finds none is left out: overlapping text reads as neither.
 */
export function placeLabels(shapes: Shape[], rect: Box, behind: Shape[]): Shape[] {
  const figures = shapes.filter((shape) => shape.kind !== 'text');
  const labels = shapes.filter((shape) => shape.kind === 'text');
  const taken = new Set<number>();
  if (labels.some((label) => !label.offset))
    for (const shape of [...behind, ...shapes]) take(taken, shape);

  const place = (label: Text): Text[] => {
    if (label.offset) return [label];
    const { at } = label;
    const half = halfSizeOf(label);
    const [dx, dy] = label.awayFrom ? subtract(at, label.awayFrom) : [1, -1];
    for (const gap of GAPS) {
      for (const turn of TURNS) {
        const angle = Math.atan2(dy, dx) + (turn * Math.PI) / 4;
        const spot = add(at, [
          Math.cos(angle) * (gap + half[0]),
          Math.sin(angle) * (gap + half[1]),
        ]);
        const cells = cellsAround(spot, half);
        const inside = contains(rect, add(spot, half)) && contains(rect, subtract(spot, half));
        if (inside && !cells.some((cell) => taken.has(cell))) {
          for (const cell of cells) taken.add(cell);
          return [{ ...label, at: spot }];
        }
      }
    }
    return [];
  };
  return [...figures, ...labels.flatMap(place)];
}

export const fontOf = ({ math, size }: Text): string =>
  math ? `italic ${size}px Georgia, serif` : `${size}px system-ui, sans-serif`;
