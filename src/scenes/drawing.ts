import { label, type Mark } from '../render/plane/marks.js';
import { panelFrame } from '../render/plane/panels.js';
import type { Sheet } from '../render/plane/shapes.js';
import { toSheet } from '../render/plane/sheet.js';
import type { Projection } from '../render/plane/viewport.js';
import { clamp } from '../core/vector.js';
import { axesOf, handleMarks, type PlacedHandle } from './handles.js';
import { gather, type Layout } from './layout.js';
import { remembered } from './remembered.js';
import type { DrawnScene } from './scene-model.js';

/** P1, P_1 and P₁ are one name. */
const plainName = (name: string): string => name.normalize('NFKC').replace(/_/g, '');

/** Above the point, clear of the finger that holds it; beneath it at the top of the stage. */
function coordinates<S, View extends Projection>({ figure, handles }: Layout<S, View>): Mark[] {
  const held = figure.dragged && handles.find(({ id }) => id === figure.dragged!.id);
  if (!held || held.panel || !axesOf(held).length) return [];
  const text = figure.words.point(held.at);
  const [[left, top], [right]] = figure.viewport.rect;
  const [x, y] = held.pixel;
  const [half, rise] = [3.6 * text.length + 4, figure.pointer === 'touch' ? 52 : 30];
  const at = [clamp(x, left + half, right - half), y - rise < top + 10 ? y + 30 : y - rise];
  return [label(at, text, { size: 13, offset: [0, 0], solid: true })];
}

const backdropOf = remembered(
  (viewport: Projection, marks: Mark[]): Sheet => toSheet(marks, viewport),
  (viewport, marks) => [viewport, ...marks],
);

/**
 * The whole drawing: the backdrop, which stays the same object until it changes, then the figure,
 * then each panel.
 */
export function sheetsOf<S extends DrawnScene, View extends Projection>(
  layout: Layout<S, View>,
): Sheet[] {
  const { figure, panels, handles } = layout;
  const { viewport, hovered, focused, highlight } = figure;
  const named = highlight.map(plainName);
  const isLit = ({ id, name, point }: PlacedHandle<S>): boolean =>
    id === hovered?.id ||
    id === focused?.id ||
    (named.length > 0 && (named.includes(plainName(name())) || named.includes(`P${point}`)));
  const handlesIn = (panel?: string): Mark[] =>
    handleMarks(
      handles.filter((handle) => handle.panel === panel),
      isLit,
      figure.clip,
    );
  const marks = gather(layout, (feature) => feature.marks?.(figure));
  const overlay = gather(layout, (feature) => feature.overlay?.(figure));
  const isDot = ({ kind }: Mark): boolean => kind === 'dot';
  const backdrop = backdropOf(
    viewport,
    gather(layout, (feature) => feature.backdrop?.(figure)),
  );
  return [
    backdrop,
    // Dots go over every line.
    toSheet(
      [...marks.filter((mark) => !isDot(mark)), ...marks.filter(isDot)],
      viewport,
      [...overlay, ...handlesIn(), ...coordinates(layout)],
      backdrop.shapes,
    ),
    ...panels.flatMap((panel) => [
      toSheet(panel.marks(panel.view), panel.view, handlesIn(panel.name)),
      ...(panel.inset ? [] : [panelFrame(panel)]),
    ]),
  ];
}
