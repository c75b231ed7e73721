import type { Box } from '../../core/box.js';
import { pointAt } from '../../core/curve/bernstein.js';
import type { Point } from '../../core/types.js';
import { add, distance, subtract } from '../../core/vector.js';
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

function cellsOf(shape: Shape): number[] {
  if (shape.kind === 'picture' || !shape.solid) return [];
  if (shape.kind === 'disc') return cellsAround(shape.at, [shape.radius, shape.radius]);
  if (shape.kind === 'text') {
    const half = halfSizeOf(shape);
    const shift = { start: 1, middle: 0, end: -1 }[shape.align ?? 'middle'] * half[0];
    return shape.offset ? cellsAround(add(shape.at, [shift, 0]), half) : [];
  }
  const cells = [];
  const stride = shape.cubic ? 3 : 1;
  for (const run of shape.runs) {
    for (let i = stride; i < run.length; i += stride) {
      const piece = run.slice(i - stride, i + 1);
      const reach = piece.reduce((sum, point, j) => sum + distance(point, piece[j && j - 1]), 0);
      const steps = Math.min(400, Math.ceil(reach / CELL));
      for (let step = 0; step < steps; step++) {
        const [x, y] = pointAt(piece, step / steps);
        cells.push(cellAt(x, y));
      }
    }
  }
  return cells;
}

/**
 * Moves each label that has no fixed offset to a place near its point that is clear of the solid
 * shapes and of earlier labels. One that finds none is left out: overlapping text reads as neither.
 */
export function placeLabels(shapes: Shape[], rect: Box): Shape[] {
  const figures = shapes.filter((shape) => shape.kind !== 'text');
  const labels = shapes.filter((shape) => shape.kind === 'text');
  const floating = labels.some((label) => !label.offset);
  const taken = new Set(floating ? shapes.flatMap(cellsOf) : []);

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
