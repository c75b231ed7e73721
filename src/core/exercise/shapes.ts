// What a task draws, as plain data. It says what each thing is; the scene decides how that looks.
import type { Curve, Net, Point } from '../types.js';
import { lerp } from '../vector.js';

/**
 * `given` belongs to the question, and `guide` is its scaffolding. `target` is what the answer must
 * lie on. A number is a level of the working.
 */
export type Tone = 'given' | 'guide' | 'target' | 'answer' | number;

export interface Named {
  name: string;
  at: Point;
}

export type Shape = { tone: Tone } &
  /** A name finds a free place, unless `rise` fixes it so many pixels above its point. */
  (
    | { kind: 'dots'; points: Point[]; names?: (string | number)[]; rise?: number }
    | { kind: 'path'; points: Point[] }
    | { kind: 'arrow'; points: [from: Point, to: Point]; name?: string }
    /** `margin` is how far a target reaches to each side. */
    | { kind: 'curve'; pieces: Curve[]; margin?: number }
    | { kind: 'patch'; net: Net }
  );

export const placesOf = (points: Named[]): Point[] => points.map(({ at }) => at);

export const namesOf = (points: Named[]): string[] => points.map(({ name }) => name);

export const dots = (points: Point[], tone: Tone): Shape => ({ kind: 'dots', points, tone });

export const namedDots = (points: Named[], tone: Tone): Shape => ({
  kind: 'dots',
  points: placesOf(points),
  names: namesOf(points),
  tone,
});

export const path = (points: Point[], tone: Tone): Shape => ({ kind: 'path', points, tone });

export const curves = (pieces: Curve[], tone: Tone): Shape => ({ kind: 'curve', pieces, tone });

export const vector = (from: Point, to: Point, tone: Tone, name?: string): Shape => ({
  kind: 'arrow',
  points: [from, to],
  name,
  tone,
});

export const patch = (net: Net, tone: Tone): Shape => ({ kind: 'patch', net, tone });

/** Ticks that divide a leg into equal parts. */
export const ruler = ([from, to]: Point[], parts: number): Shape =>
  dots(
    Array.from({ length: parts - 1 }, (_, i) => lerp(from, to, (i + 1) / parts)),
    'guide',
  );

/** Named points, joined in their order. */
export const polygon = (points: Named[], tone: Tone = 'given'): Shape[] => [
  path(placesOf(points), tone === 'given' ? 'guide' : tone),
  namedDots(points, tone),
];

/** Points whose hull holds the shape. */
export const outlineOf = (shape: Shape): Point[] =>
  shape.kind === 'curve'
    ? shape.pieces.flat()
    : shape.kind === 'patch'
      ? shape.net.flat()
      : shape.points;
