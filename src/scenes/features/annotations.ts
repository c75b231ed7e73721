// The author's own additions to a figure: `point 2,1 A; line 0,0 6,3`.
import { fail, quote } from '../../core/error.js';
import { toNumber } from '../../core/formats/number.js';
import { checkLimit } from '../../core/limits.js';
import type { Point } from '../../core/types.js';
import { add, addScaled, lerp } from '../../core/vector.js';
import { pointAt } from '../../core/curve/bernstein.js';
import { arrow, curve, dot, label, line, type Mark } from '../../render/plane/marks.js';
import { additions } from '../../strings/additions.js';
import type { Sections } from '../../strings/table.js';
import type { Feature } from '../feature.js';
import { choice, option } from '../fields.js';
import { remembered } from '../remembered.js';
import { typeset } from './names.js';

export interface Annotation {
  kind: keyof typeof KINDS;
  points: Point[];
  /** Of a circle. */
  radius?: number;
  text: string;
}

const [MOST_MARKS, MOST_POINTS] = [200, 31];

const STYLE = { color: 'ink', width: 1.5, solid: true } as const;

const circleOf = ({ points: [centre], radius }: Annotation): Point[] =>
  Array.from({ length: 96 }, (_, i) =>
    addScaled(centre, [Math.cos((i * Math.PI) / 48), Math.sin((i * Math.PI) / 48)], radius!),
  );

interface Kind {
  example: string;
  /** The fewest and the most points that it takes. */
  count: [number, number];
  draw(annotation: Annotation): Mark | false;
  /** Where its text goes, if not by its first point. */
  anchor?(annotation: Annotation): Point;
}

const KINDS = {
  point: { example: '2,1 A', count: [1, 1], draw: ({ points }) => dot(points[0], STYLE) },
  line: {
    example: '0,0 6,3',
    count: [2, MOST_POINTS],
    draw: ({ points }) => line(points, STYLE),
    anchor: ({ points }) => lerp(points[0], points[1], 0.5),
  },
  arrow: {
    example: '0,0 1,1',
    count: [2, 2],
    draw: ({ points }) => arrow(points[0], points[1], STYLE),
    anchor: ({ points }) => points[1],
  },
  circle: {
    example: '0,0 1',
    count: [1, 1],
    draw: (circle) => line(circleOf(circle), { ...STYLE, closed: true }),
    anchor: ({ points, radius }) => add(points[0], [0, radius!]),
  },
  curve: {
    example: '0,0 1,2 3,0',
    count: [2, MOST_POINTS],
    draw: ({ points }) => curve([points], { ...STYLE, width: 2 }),
    anchor: ({ points }) => pointAt(points, 0.5),
  },
  label: { example: '3,4 any text', count: [1, 1], draw: () => false },
} satisfies Record<string, Kind>;

function readAnnotation(entry: string): Annotation {
  const [word, ...rest] = entry.trim().split(/\s+/);
  const kind = choice(Object.keys(KINDS) as Annotation['kind'][])(word);
  const { example, count } = KINDS[kind];
  const numberIn = (text = ''): number => toNumber(text.replace('−', '-'));
  const points = [];
  while (points.length < count[1] && rest[0]?.includes(',')) {
    const point = rest[0]
      .replace(/^\(|\)$/g, '')
      .split(',')
      .map(numberIn);
    if (point.length !== 2 || point.some(isNaN)) break;
    points.push(point);
    rest.shift();
  }
  const radius = kind === 'circle' ? numberIn(rest.shift()) : undefined;
  // What is left is the text, which must not swallow a mistyped point.
  const hasStray = kind !== 'label' && /^[-−(.\d].*,/.test(rest[0] ?? '');
  if (points.length < count[0] || hasStray || !((radius ?? 1) > 0))
    fail(`${quote(entry.trim())} should be like "${kind} ${example}".`);
  return { kind, points, radius, text: rest.join(' ') };
}

export function readAnnotations(text: string): Annotation[] {
  const entries = text.split(';').filter((entry) => entry.trim());
  checkLimit(entries.length, MOST_MARKS, 'marks');
  return entries.map(readAnnotation);
}

/** For marks, and for a picture to trace. */
export const additionStrings: Sections = { additions };

export const marksField = option((value) => {
  readAnnotations(String(value));
  return String(value);
});

const annotationsOf = remembered(readAnnotations, (text) => [KINDS, text]);

function marksOf(annotation: Annotation): (Mark | false)[] {
  const { kind, points, text } = annotation;
  const { draw, anchor }: Kind = KINDS[kind];
  const name = typeset(text);
  const isSymbol = !/\p{L}{3}|\s/u.test(name);
  const style = isSymbol ? { math: true } : { size: 14 };
  return [
    draw(annotation),
    label(anchor?.(annotation) ?? points[0], name, {
      ...style,
      ...(kind === 'label' && { offset: [0, 0], solid: true }),
    }),
  ];
}

export const annotations: Feature<{ marks: string }> = {
  applies: ({ marks }) => !!marks,
  content: ({ marks }) =>
    annotationsOf(marks).flatMap((each) => (each.radius ? circleOf(each) : each.points)),
  marks: ({ marks }) => annotationsOf(marks).flatMap(marksOf),
  description: ({ marks, words }) =>
    annotationsOf(marks).map(({ kind, points, radius, text }) => {
      const numbers = [
        ...points.map((at) => words.point(at)),
        radius && `r = ${words.number(radius)}`,
      ];
      return `${[words.say(`${kind}Mark`), typeset(text), ...numbers].filter(Boolean).join(' ')}.`;
    }),
};
