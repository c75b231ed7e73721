import type { Span } from '../../../core/spline/span.js';
import type { Mark, Style } from '../../../render/plane/marks.js';
import type { Viewport } from '../../../render/plane/viewport.js';
import type { Words } from '../../../strings/words.js';
import type { Comparison } from '../comparison.js';
import type { IsNear } from '../kinds/kind.js';
import { KIND_NAMES, KINDS, type KindName } from '../kinds/table.js';
import { spansOf } from '../measure.js';
import { shownKinds, type SplineScene } from '../scene.js';

/** What a drawing depends on. */
export interface Figure {
  scene: SplineScene;
  view: Viewport;
  words: Words;
  isNear: IsNear;
  comparison: Comparison;
}

export type Layer = (figure: Figure) => Mark[];

/** A layer that is drawn once for each kind that shows. */
export const perKind =
  (draw: (figure: Figure, spans: Span[], style: Style, name: KindName) => Mark[]): Layer =>
  (figure) => {
    const { scene } = figure;
    return KIND_NAMES.filter((name) => shownKinds(scene).includes(name)).flatMap((name) =>
      draw(figure, spansOf(scene, name), styleOf(scene, name), name),
    );
  };

/** Dashes are for telling many kinds apart. Under a curve that may equal it, a curve is a band. */
export function styleOf({ kinds }: SplineScene, name: KindName): Style {
  const { style, twin } = KINDS[name];
  const above = KIND_NAMES.slice(KIND_NAMES.indexOf(name) + 1).filter(
    (other) => twin && KINDS[other].twin && kinds.includes(other),
  ).length;
  if (above) return { color: style.color, width: 4 + 5 * above, opacity: 0.5 };
  return kinds[2] ? style : { ...style, dash: undefined };
}
