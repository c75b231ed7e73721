import { blendingGraph } from '../../../core/spline/blending.js';
import type { Span } from '../../../core/spline/span.js';
import type { SplineScene } from '../scene.js';
import type { Blend, Kind } from './kind.js';

/** The share that each point has in a kind, with its times held and every given velocity zero. */
export function pointBlends(scene: SplineScene, kind: Kind, spans: Span[]): Blend[] {
  const { points, closed, ends } = scene;
  const times = kind.timed ? [spans[0].from, ...spans.map(({ to }) => to)] : null;
  const zeros = points.map(() => [0, 0]);
  const held = {
    ...scene,
    times,
    tangents: zeros,
    ends: Array.isArray(ends) ? zeros.slice(0, 2) : ends,
  };
  // Points that share a time are one input, which the first of them stands for.
  const inputOf = (i: number): number =>
    !times ? i : closed && times[i] === times.at(-1) ? 0 : times.indexOf(times[i]);
  return points.map((_, own) => ({
    color: own,
    pieces: blendingGraph(
      points.length,
      (i) => inputOf(i) === own,
      (inputs) => kind.spans({ ...held, points: inputs }),
    ),
  }));
}
