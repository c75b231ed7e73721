import { extentOf } from '../../core/box.js';
import { flatten } from '../../core/curve/flatten.js';
import type { Span } from '../../core/spline/span.js';
import { curve, lines, type Color, type Mark, type Style } from '../../render/plane/marks.js';
import type { Viewport } from '../../render/plane/viewport.js';
import { KIND_NAMES, KINDS } from './kinds/table.js';
import { spansOf } from './measure.js';
import { shownKinds, type SplineScene } from './scene.js';

export function stroke(spans: Span[], { pixel }: Viewport, style: Style): Mark {
  if (spans.every((span) => !span.weights && span.curve.length < 5))
    return curve(
      spans.map((span) => span.curve),
      style,
    );
  // A polynomial can swing a million screens away, and needs no pixel accuracy out there.
  const runs = spans.map((span) =>
    flatten(span.curve, Math.max(pixel / 8, extentOf(span.curve) / 2e4), span.weights),
  );
  return lines(runs, style);
}

/** Dashes are for telling many kinds apart. Under a curve that may equal it, a curve is a band. */
export function styleOf({ kinds }: SplineScene, name: string): Style {
  const { style, twin } = KINDS[name];
  const above = KIND_NAMES.slice(KIND_NAMES.indexOf(name) + 1).filter(
    (other) => twin && KINDS[other].twin && kinds.includes(other),
  ).length;
  if (above) return { color: style.color, width: 4 + 5 * above, opacity: 0.5 };
  return kinds[2] ? style : { ...style, dash: undefined };
}

export interface Drawn {
  name: string;
  spans: Span[];
  color: Color;
}

/** The kinds that show, from the bottom up. */
export const drawnKinds = (scene: SplineScene): Drawn[] =>
  KIND_NAMES.filter((name) => shownKinds(scene).includes(name)).map((name) => ({
    name,
    spans: spansOf(scene, name),
    color: KINDS[name].style.color,
  }));
