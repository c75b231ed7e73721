// Length along a curve or spline: how much there is, and how unevenly t covers it.
import type { Span } from '../../core/spline/span.js';
import type { Point } from '../../core/types.js';
import { addScaled, distance, normalize, perpendicular } from '../../core/vector.js';
import { dot, line, lines, type Mark, type Style } from '../../render/plane/marks.js';
import type { Feature, Outline } from '../feature.js';
import { remembered } from '../remembered.js';
import { stepped } from '../steps.js';
import { bendingOf, type Bending } from './comb.js';
import { keyMarks, type KeyEntry } from './key.js';
import { advanced, type Parametric } from './parameter.js';
import { locate, trackRuler, type SpansOf } from './track.js';

const polylineLength = (points: Point[]): number =>
  points.reduce((sum, point, i) => sum + distance(point, points[i && i - 1]), 0);

const chordOf = (spans: Span[]): Point[] => [spans[0].curve[0], spans.at(-1)!.curve.at(-1)!];

interface Polygonal {
  points: Point[];
  closed?: boolean;
}

const CHORD: Style = { width: 1.5, dash: [1, 5] };

const boundsOf = ({ points, closed, words }: Outline<Polygonal>, spans: Span[]): KeyEntry[] => [
  { text: words.say('chordIs', polylineLength(chordOf(spans))), sample: CHORD },
  {
    text: words.say('polygonIs', polylineLength(closed ? [...points, points[0]] : points)),
    sample: { color: 'muted', width: 1.5, dash: [6, 4] },
  },
];

/** The curve's length, beside that of its chord and of the polygon through the scene's points. */
export const length = <S extends Polygonal>(spansOf: SpansOf<S>): Feature<S> => ({
  name: 'length',
  marks: ({ scene }) => [line(chordOf(spansOf(scene)), { ...CHORD, solid: true })],
  // A narrow readout has room for the length alone.
  overlay: (figure) => keyMarks(boundsOf(figure, spansOf(figure.scene)), figure.viewport),
  reading(figure) {
    const spans = spansOf(figure.scene);
    const bounds = boundsOf(figure, spans).map(({ text }) => text);
    return [figure.words.say('lengthIs', trackRuler(spans).length), ...bounds];
  },
});

/** The t after each of so many steps of equal length. */
const evenSteps = remembered((spans: Span[], count: number): number[] => {
  const ruler = trackRuler(spans);
  return stepped(count, (share) => ruler.parameterAt(share * ruler.length));
});

function travel(spans: Span[], t: number): Bending {
  const { index, share } = locate(spans, t);
  return bendingOf(spans[index].curve, spans[index].weights)(share);
}

const FOOTPRINTS = 16;

/** How far a dot stands from the curve, in pixels. */
const STEM = 13;

/** Dots at equal steps of t on one side of the curve, and of length on the other. */
export const spacing = <S extends { show: string[] }>(
  spansOf: SpansOf<S>,
  stepsOf: (scene: S) => number,
): Feature<S> => ({
  name: 'spacing',
  marks({ scene, viewport: { pixelSize } }) {
    const spans = spansOf(scene);
    const count = stepsOf(scene);
    const row = (side: number, color: number, steps: number[]): Mark[] => {
      const stems = steps.map((t) => {
        const { at, velocity } = travel(spans, t);
        // At right angles on the screen, which may stretch the axes.
        const normal = perpendicular(normalize(velocity.map((v, axis) => v / pixelSize[axis])));
        const step = normal.map((value, axis) => value * pixelSize[axis]);
        return [at, addScaled(at, step, side * STEM)];
      });
      const radius = stems.length > 40 ? 2 : 3.5;
      return [
        lines(stems, { color }),
        ...stems.map(([, tip]) => dot(tip, { color, radius, solid: true })),
      ];
    };
    return [
      ...row(
        1,
        1,
        stepped(count, (t) => t),
      ),
      ...row(-1, 2, evenSteps(spans, count)),
    ];
  },
  overlay: ({ show, words: { say }, viewport }) =>
    keyMarks(
      [
        { text: say('equalTime'), sample: { color: 1 } },
        { text: say('equalLength'), sample: { color: 2 } },
      ],
      viewport,
      // Under the key of the lengths.
      +show.includes('length'),
    ),
});

/** Playing covers equal lengths in equal times. It must come after `parameter`, which it overrules. */
export const constantSpeed = <S extends Parametric>(
  spansOf: SpansOf<S>,
  secondsOf: (scene: S) => number,
): Feature<S> => ({
  name: 'constant-speed',
  usesT: true,
  /** Footprints, left at equal times. */
  marks({ scene, t }) {
    const spans = spansOf(scene);
    return evenSteps(spans, FOOTPRINTS).map(
      (step) => step <= t && dot(travel(spans, step).at, { color: 2, radius: 3.5 }),
    );
  },
  reading: ({ scene, t, words }) => [`s = ${words.number(trackRuler(spansOf(scene)).lengthAt(t))}`],
  advance({ scene, t }, seconds) {
    const ruler = trackRuler(spansOf(scene));
    const share = seconds / secondsOf(scene);
    if (t === 1 || !ruler.length) return advanced(scene, share) as Partial<S>;
    const next = ruler.parameterAt(ruler.lengthAt(t) + share * ruler.length);
    return { t: next, rested: 0 } as Partial<S>;
  },
});
