// Length along a curve or spline: how much there is, and how unevenly t covers it.
import type { Span } from '../../core/spline/span.js';
import type { Point } from '../../core/types.js';
import { addScaled, distance, normalize, perpendicular } from '../../core/vector.js';
import { dot, line, lines, type Mark } from '../../render/plane/marks.js';
import type { Feature } from '../feature.js';
import { stepped } from '../steps.js';
import { bendingOf } from './comb.js';
import { keyMarks } from './key.js';
import { advanced, type Parametric } from './parameter.js';
import { locate, trackRuler, type SpansOf } from './track.js';

const polylineLength = (points: Point[]): number =>
  points.reduce((sum, point, i) => sum + distance(point, points[i && i - 1]), 0);

const chordOf = (spans: Span[]): Point[] => [spans[0].curve[0], spans.at(-1)!.curve.at(-1)!];

/** The curve's length, beside that of its chord and of the polygon through the scene's points. */
export const length = <S extends { points: Point[]; closed?: boolean }>(
  spansOf: SpansOf<S>,
): Feature<S> => ({
  name: 'length',
  marks: ({ scene }) => [line(chordOf(spansOf(scene)), { dash: [1, 5], solid: true })],
  reading({ scene, points, closed, words: { say } }) {
    const spans = spansOf(scene);
    return [
      say('lengthIs', trackRuler(spans).length),
      say('chordIs', polylineLength(chordOf(spans))),
      say('polygonIs', polylineLength(closed ? [...points, points[0]] : points)),
    ];
  },
});

/** How far a dot stands from the curve, in pixels. */
const STEM = 13;

/** Dots at equal steps of t on one side of the curve, and of length on the other. */
export const spacing = <S>(spansOf: SpansOf<S>, stepsOf: (scene: S) => number): Feature<S> => ({
  name: 'spacing',
  marks({ scene, viewport: { pixelSize } }) {
    const spans = spansOf(scene);
    const ruler = trackRuler(spans);
    const row = (side: number, color: number, tAt: (share: number) => number): Mark[] => {
      const stems = stepped(stepsOf(scene), tAt).map((t) => {
        const { index, share } = locate(spans, t);
        const { at, velocity } = bendingOf(spans[index].curve, spans[index].weights)(share);
        // At right angles on the screen, which may stretch the axes.
        const normal = perpendicular(normalize(velocity.map((v, axis) => v / pixelSize[axis])));
        const step = normal.map((value, axis) => value * pixelSize[axis]);
        return [at, addScaled(at, step, side * STEM)];
      });
      const radius = stems.length > 40 ? 2 : 3.5;
      return [lines(stems, { color }), ...stems.map(([, tip]) => dot(tip, { color, radius }))];
    };
    return [...row(1, 1, (t) => t), ...row(-1, 2, (t) => ruler.parameterAt(t * ruler.length))];
  },
  overlay: ({ words: { say }, viewport }) =>
    keyMarks(
      [
        { text: say('equalTime'), sample: { color: 1 } },
        { text: say('equalLength'), sample: { color: 2 } },
      ],
      viewport,
    ),
});

/** Playing covers equal lengths in equal times. It must come after `parameter`, which it overrules. */
export const constantSpeed = <S extends Parametric>(
  spansOf: SpansOf<S>,
  secondsOf: (scene: S) => number,
): Feature<S> => ({
  name: 'constant-speed',
  usesT: true,
  reading: ({ scene, t, words }) => [`s = ${words.number(trackRuler(spansOf(scene)).lengthAt(t))}`],
  advance({ scene, t }, seconds) {
    const ruler = trackRuler(spansOf(scene));
    const share = seconds / secondsOf(scene);
    if (t === 1 || !ruler.length) return advanced(scene, share) as Partial<S>;
    const next = ruler.parameterAt(ruler.lengthAt(t) + share * ruler.length);
    return { t: next, rested: 0 } as Partial<S>;
  },
});
