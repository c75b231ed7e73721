// From a scene to all that is on its stage. The element and `renderSVG` both come through here.
import type { Box } from '../core/box.js';
import type { Point } from '../core/types.js';
import { placePanels, type PlacedPanel } from '../render/plane/panels.js';
import type { Projection, Viewport } from '../render/plane/viewport.js';
import {
  isActive,
  present,
  type Actions,
  type Feature,
  type Figure,
  type Moment,
  type Outline,
  type Some,
} from './feature.js';
import type { Handle, PlacedHandle } from './handles.js';
import { registeredLayers } from './registry.js';
import type { DrawnScene, SceneModel } from './scene-model.js';

/** A scene with its features sorted out, before it has a place. */
export interface Plan<S, View extends Projection> {
  outline: Outline<S>;
  /** The model's features, then the page's layers. */
  features: Feature<S, View>[];
  /** Those that are on, and apply. */
  active: Feature<S, View>[];
}

export interface Layout<S, View extends Projection> extends Plan<S, View> {
  size: Point;
  figure: Figure<S, View>;
  panels: PlacedPanel[];
  handles: PlacedHandle<S>[];
}

export function planOf<S extends DrawnScene, View extends Projection>(
  model: SceneModel<S, View>,
  scene: S,
  moment: Moment<S>,
): Plan<S, View> {
  const features = [
    ...model.features,
    ...(registeredLayers(model.tag) as unknown as Feature<S, View>[]),
  ];
  const active = features.filter((feature) => isActive(feature, scene));
  const usesT = active.some((feature) => feature.usesT);
  return { features, active, outline: { ...scene, ...moment, scene, usesT } };
}

/** The points that the view must hold. */
export const contentOf = <S, View extends Projection>({
  active,
  outline,
}: Plan<S, View>): Point[] => active.flatMap((feature) => feature.content?.(outline) ?? []);

/** The last active feature that has a part. */
export const lastWith = <S, View extends Projection>(
  { active }: Plan<S, View>,
  part: keyof Feature<S, View>,
): Feature<S, View> | undefined => active.findLast((feature) => feature[part]);

/** What the active features give for one part, in their order. */
export const gather = <S, View extends Projection, T>(
  { active, figure }: Pick<Layout<S, View>, 'active' | 'figure'>,
  part: (feature: Feature<S, View>, figure: Figure<S, View>) => Some<T> | undefined,
): T[] => active.flatMap((feature) => present(part(feature, figure)));

/** The view of the panel that a handle lies in, if it lies in one. */
export const panelOf = <S>(panels: PlacedPanel[], handle: Handle<S>): Viewport | undefined =>
  handle.panel ? panels.find(({ name }) => name === handle.panel)!.view : undefined;

/** Handles that have an owner are visited by it, and so in order along a curve. */
const turnOf = <S>({ lesser, owner }: Handle<S>): number => (lesser ? 2e9 : (owner ?? 1e9));

export function layOut<
  S extends DrawnScene & { locked?: number[] | null },
  View extends Projection,
>(
  plan: Plan<S, View>,
  size: Point,
  project: (rect: Box) => View,
  act: Actions<S>,
): Layout<S, View> {
  const { active, outline } = plan;
  const wanted = present(active.map((feature) => feature.panel?.(outline)));
  const [rect, panels] = placePanels(wanted, size);
  const figure = { ...outline, viewport: project(rect) };
  const locked = new Set(outline.locked);
  const handles = active
    .flatMap((feature) => feature.handles?.(figure, act) ?? [])
    .sort((a, b) => turnOf(a) - turnOf(b))
    .map((handle) => ({
      ...handle,
      locked: handle.locked || locked.has(handle.point!),
      pixel: (panelOf(panels, handle) ?? figure.viewport).toPixel(handle.at),
    }));
  return { ...plan, size, figure, panels, handles };
}

export const readoutOf = <S, View extends Projection>(layout: Layout<S, View>): string[] =>
  gather(layout, (feature, figure) => feature.reading?.(figure));

export function descriptionOf<S, View extends Projection>(layout: Layout<S, View>): string {
  const readout = readoutOf(layout).join(', ');
  return gather(layout, (feature, figure) => feature.description?.(figure, readout)).join(' ');
}
