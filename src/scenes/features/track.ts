// A curve or a spline as the way that a point travels.
import { rulerOf, type Ruler } from '../../core/curve/length.js';
import type { Span } from '../../core/spline/span.js';
import { remembered } from '../remembered.js';

/** The spans of a scene, end to end, as the same list for as long as its shape stays. */
export type SpansOf<S> = (scene: S) => Span[];

/** The spans' own parameter, at a t that runs from 0 to 1 over all of them. */
export const parameterOf = (spans: Span[], t: number): number =>
  (1 - t) * spans[0].from + t * spans.at(-1)!.to;

/** The index of the span that t falls in, and how far through it. */
export function locate(spans: Span[], t: number): { index: number; share: number } {
  const parameter = parameterOf(spans, t);
  const index = Math.max(
    0,
    spans.findLastIndex(({ from }) => from <= parameter),
  );
  const { from, to } = spans[index];
  return { index, share: (parameter - from) / (to - from) || 0 };
}

/** Finer than any figure or readout shows. */
const PRECISION = 1e-7;

const spanRuler = remembered((curve: Span['curve'], weights?: number[]) =>
  rulerOf(curve, weights, PRECISION),
);

/** Converts between the length along all the spans and a t from 0 to 1. */
export const trackRuler = remembered((spans: Span[]): Ruler => {
  const rulers = spans.map(({ curve, weights }) => spanRuler(curve, weights));
  const starts = [0];
  for (const { length } of rulers) starts.push(starts.at(-1)! + length);
  const length = starts.pop()!;
  return {
    length,
    lengthAt(t) {
      const { index, share } = locate(spans, t);
      return starts[index] + rulers[index].lengthAt(share);
    },
    parameterAt(wanted) {
      if (wanted >= length) return 1;
      const index = starts.findLastIndex((start, i) => !i || start < wanted);
      const { from, to } = spans[index];
      const parameter = from + (to - from) * rulers[index].parameterAt(wanted - starts[index]);
      return (parameter - spans[0].from) / (spans.at(-1)!.to - spans[0].from);
    },
  };
});
