// How a task's shapes, and what is said of an answer, look.
import { boxOf } from '../../core/box.js';
import { outlineOf, type Shape, type Tone } from '../../core/exercise/shapes.js';
import type { Grade } from '../../core/exercise/task.js';
import { transpose } from '../../core/surface/net.js';
import type { Point } from '../../core/types.js';
import { distance, lerp } from '../../core/vector.js';
import {
  arrow,
  curve,
  dot,
  label,
  line,
  lines,
  type Color,
  type Mark,
} from '../../render/plane/marks.js';
import type { SpaceMark } from '../../render/space/marks.js';
import type { Writer } from './writing.js';

/** Levels of the working take turns in colours that neither the givens nor the answer have. */
const LEVEL_COLORS = [1, 2, 3, 7];
const TONE_COLORS = { given: 'ink', guide: 'muted', target: 4, answer: 'accent' } as const;
const BAND_WIDTH = 12;

const colorOf = (tone: Tone): Color =>
  typeof tone === 'number' ? LEVEL_COLORS[tone % LEVEL_COLORS.length] : TONE_COLORS[tone];

/** A point that is only partly typed has no place yet. */
export const isPlaced = (point: Point): boolean => point.every(Number.isFinite);

/** `pixel` is the width of a pixel in scene units. A name is written once at one place. */
export function marksOf(shapes: Shape[], writer: Writer, pixel = 1): Mark[] {
  const places = shapes.flatMap(outlineOf).filter(isPlaced);
  const awayFrom = places.length ? lerp(...boxOf(places), 0.5) : undefined;
  const written = new Set<string>();

  function named(
    at: Point,
    name: string | number | undefined,
    color: Color,
    rise?: number,
  ): Mark[] {
    const key = `${name} ${at.map((value) => value.toPrecision(6))}`;
    if (name === undefined || written.has(key)) return [];
    written.add(key);
    const math = typeof name === 'string';
    const style = rise ? { offset: [0, -rise], size: 13 } : { awayFrom };
    return [label(at, writer.formula([name]), { color, math, ...style })];
  }

  const marks = shapes.flatMap((shape) => {
    const { tone } = shape;
    const color = colorOf(tone);
    const isBand = tone === 'target';
    if (shape.kind === 'patch') return [];
    if (shape.kind === 'curve') {
      const pieces = shape.pieces.filter((piece) => piece.every(isPlaced));
      const width = shape.margin ? Math.max(4, (2 * shape.margin) / pixel) : BAND_WIDTH;
      const style = isBand ? { width, opacity: 0.4 } : { width: tone === 'given' ? 2 : 3.5 };
      return pieces.length ? [curve(pieces, { color, ...style })] : [];
    }
    const { points } = shape;
    if (shape.kind === 'dots') {
      const radius = tone === 'guide' ? 2 : tone === 'answer' ? 6 : 4.5;
      return points.flatMap((at, i) =>
        isPlaced(at)
          ? [
              dot(at, { color, radius, solid: true }),
              ...named(at, shape.names?.[i], color, shape.rise),
            ]
          : [],
      );
    }
    if (shape.kind === 'arrow') {
      if (!points.every(isPlaced)) return [];
      const [from, to] = points;
      return [
        arrow(from, to, { color, solid: true }),
        ...named(lerp(from, to, 0.6), shape.name, color),
      ];
    }
    const legs = points.slice(1).map((to, i) => [points[i], to]);
    const style = isBand
      ? { width: BAND_WIDTH, opacity: 0.4 }
      : { width: tone === 'guide' ? 1.5 : 2 };
    return points.every(isPlaced)
      ? [line(points, { color, solid: true, ...style })]
      : [
          lines(
            legs.filter((leg) => leg.every(isPlaced)),
            { color, solid: true, ...style },
          ),
        ];
  });
  // Labels get their places in turn, and the answer's matter most.
  const isFirst = ({ kind, color }: Mark & { color?: Color }): boolean =>
    kind === 'label' && color === 'accent';
  return [...marks.filter(isFirst), ...marks.filter((mark) => !isFirst(mark))];
}

/** Each patch with its net. */
export const solidsOf = (shapes: Shape[]): SpaceMark[] =>
  shapes.flatMap((shape) => {
    if (shape.kind !== 'patch') return [];
    const { net, tone } = shape;
    return [
      { kind: 'patch', net, color: +tone, wash: 0.45 },
      {
        kind: 'lines',
        paths: [...net, ...transpose(net)],
        color: 'muted',
        width: 1.25,
        behind: 0.5,
      },
    ];
  });

/** While a point is held the faults are out of date, but the hints are there to be followed. */
export function feedbackMarks(
  { hints = [], gaps = [], faults = [] }: Grade,
  isDragging: boolean,
): Mark[] {
  const guide = lines(hints, { color: 2, width: 2.5, dash: [7, 5], solid: true });
  if (isDragging) return [guide];
  return [
    guide,
    lines(gaps, { color: 'warn', width: gaps.length > 8 ? 1.5 : 3.5 }),
    ...faults.map((at) => dot(at, { color: 'warn', radius: 16, opacity: 0.3, solid: true })),
  ];
}

/** Beside the solution: where the student's points were, for those that they moved and missed. */
export function attemptMarks(pairs: Point[][], tolerance: number, caption: string): Mark[] {
  const misses = pairs.filter(([at, right]) => distance(at, right) > tolerance);
  return [
    lines(misses, { color: 'warn', dash: [2, 4] }),
    ...misses.map(([at]) => dot(at, { color: 'warn', radius: 4.5, shape: 'diamond' })),
    ...misses.slice(0, 1).map(([at]) => label(at, caption, { color: 'warn' })),
  ];
}
