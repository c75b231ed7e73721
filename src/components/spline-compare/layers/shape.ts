import { extentOf } from '../../../core/box.js';
import { flatten } from '../../../core/curve/flatten.js';
import type { Span } from '../../../core/spline/span.js';
import type { Curve } from '../../../core/types.js';
import { curve, dot, lines, type Mark, type Style } from '../../../render/plane/marks.js';
import type { Viewport } from '../../../render/plane/viewport.js';
import { KIND_NAMES, KINDS, type KindName } from '../kinds/table.js';
import { changedSpans, polygonsOf } from '../measure.js';
import { CROWD, fineness, shownKinds } from '../scene.js';
import { perKind, type Figure } from './layer.js';

function stroke(spans: Span[], { pixel }: Viewport, style: Style): Mark {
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

export const curves = perKind(({ scene, view, isNear }, spans, style, name) => [
  ...(KINDS[name].marks?.(scene, isNear) ?? []),
  stroke(spans, view, {
    ...style,
    width: style.width! * fineness(scene),
    solid: scene.points.length <= CROWD,
  }),
]);

/** A B-spline's own polygon; for the other kinds, those of the equivalent Bézier pieces. */
const shownPolygons = ({ scene, isNear }: Figure, name: KindName): Curve[] =>
  polygonsOf(scene, name).filter(
    (piece, i): piece is Curve => !!piece && !piece[4] && (!piece[2] || isNear(i)),
  );

export const polygon = perKind((figure, _, __, name) => {
  const polygons = shownPolygons(figure, name);
  return [
    lines(polygons, { color: 'muted', dash: [5, 6], width: 1.2, solid: polygons.length <= CROWD }),
  ];
});

/** Drawn after the curves, since a Hermite arrow runs right through its Bézier handle. */
export const polygonCorners = perKind((figure, _, { color }, name) =>
  shownPolygons(figure, name).flatMap((piece) =>
    piece.slice(1, -1).map((at) => dot(at, { color, radius: 3.5, solid: true })),
  ),
);

/** Each kind's band lies inside those before it, on fresh paper, so that their colours do not mix. */
export const bands = perKind(({ scene, view, comparison: { other } }, _, { color }, name) => {
  if (!other) return [];
  const shown = KIND_NAMES.filter((kind) => shownKinds(scene).includes(kind));
  const inside = shown.length - 1 - shown.indexOf(name);
  const changed = changedSpans(scene, other, name);
  const width = (17 + (inside * 24) / (shown.length + 1)) * (changed[CROWD] ? fineness(scene) : 1);
  return [
    stroke(name === shown[0] ? [] : changed, view, { color: 'paper', width, solid: false }),
    stroke(changed, view, { color, width, opacity: inside ? 0.18 : 0.3, solid: false }),
  ];
});

/** The old curve, where it differs. In a crowd, only the part that was near the selected point. */
export const ghosts = perKind(
  ({ scene, view, isNear, comparison: { ghost } }, _, { color }, name) => {
    const changed = ghost ? changedSpans(ghost, scene, name) : [];
    const near = changed[CROWD] ? changed.filter((_, i) => isNear(i)) : changed;
    return [stroke(near, view, { color, width: 1.5, dash: [3, 5], solid: false })];
  },
);
