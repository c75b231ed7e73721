import type { Span } from '../../../core/spline/span.js';
import { addScaled, length } from '../../../core/vector.js';
import { arrow, dot } from '../../../render/plane/marks.js';
import { stepped } from '../../steps.js';
import { hasCurve, leadSpans, rangeOf, travel } from '../measure.js';
import { CROWD, shownKinds, type SplineFeature } from '../scene.js';
import { drawnKinds } from '../strokes.js';

/** The time that a span takes on average. */
function beatOf(spans: Span[]): number {
  const { min, max } = rangeOf(spans);
  return (max - min) / spans.length;
}

export const velocity: SplineFeature = {
  name: 'velocity',
  applies: hasCurve,
  usesT: true,

  marks: ({ scene, t }) =>
    drawnKinds(scene).flatMap(({ spans, color }) => {
      if (!spans[0]) return [];
      const { at, velocity } = travel(spans, t);
      // Dots at equal times show a jump in speed in a still picture too.
      const beads = spans[CROWD] ? [] : stepped(8 * spans.length, (time) => travel(spans, time).at);
      return [
        ...beads.map((bead) => dot(bead, { color, radius: 3.2 })),
        // A third of the way that it would go in a span: between cubics, the length of the handle.
        arrow(at, addScaled(at, velocity, beatOf(spans) / 3), { color: 'warn', width: 3 }),
        dot(at, { color: 'warn', radius: 7 }),
      ];
    }),

  reading({ scene, t, words }) {
    const spans = leadSpans(scene);
    const speed = length(travel(spans, t).velocity);
    return [!shownKinds(scene)[1] && words.say('speedIs', words.number(speed))];
  },
};
