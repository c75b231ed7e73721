import { extentOf, type Box } from '../core/box.js';
import type { Point } from '../core/types.js';
import { contains } from '../render/plane/viewport.js';
import { EYE, frameOf, slide, type Frame } from '../render/space/camera.js';
import { SpacePainter } from '../render/space/painter.js';
import { withWebGL } from '../render/space/webgl.js';
import type { Press } from '../scenes/feature.js';
import type { PlacedHandle } from '../scenes/handles.js';
import { contentOf, type Layout, type Plan } from '../scenes/layout.js';
import { keptInside, stepFrom, tidied } from '../scenes/moves.js';
import { axisChoice } from '../scenes/space/axes.js';
import { dragGuide } from '../scenes/space/guides.js';
import { axisTowards, keyAxis, zoomed } from '../scenes/space/navigation.js';
import { AXES, type SpaceScene, type SpaceView } from '../scenes/space/scene.js';
import { solidsOf, spaceView } from '../scenes/space/staging.js';
import type { FigureController, Lens } from './figure.js';

/** In radii of the frame. A model that has just been framed measures more than 1. */
const LEAST_EXTENT = 0.7;
const HIDDEN_OPACITY = 0.35;
/** In pixels, among sixteen handles or fewer. With more it shrinks, to leave as much room between. */
const FINGER_REACH = 11;
/** A pinch or a wheel has no end of its own, so a pause of this many milliseconds counts as one. */
const ZOOM_PAUSE = 200;

/** The width of a pixel at the model's centre, in the model's units. */
const pixelSizeOf = ({ frame, focal }: SpaceView): number => (frame.radius * EYE) / focal;

/** The view of a scene in space: it frames the model, paints its solids, and moves points in depth. */
export class SpaceLens<S extends SpaceScene> implements Lens<S, SpaceView> {
  readonly takesKeys = true;
  readonly moveKeys = { keys: 'PageUp PageDown', help: 'moveInDepth' } as const;
  #figure: FigureController<S, SpaceView>;
  #painter: SpacePainter;
  #generation = 0;
  /** What the camera looks at, and the scene that this was last checked against. */
  #frame?: Frame;
  #checked?: S;
  #zoomTimer = 0;

  constructor(figure: FigureController<S, SpaceView>) {
    const { host } = figure.owner;
    this.#figure = figure;
    this.#painter = new SpacePainter(() => host.requestUpdate());
    host.addController({
      // Where WebGL is an add-on, it is there by the time that the figure is scrolled to, or printed.
      hostConnected: () => withWebGL(() => undefined),
      hostDisconnected: () => this.#painter.release(),
    });
  }

  project(plan: Plan<S, SpaceView>, rect: Box): SpaceView {
    const { scene, camera, editing } = plan.outline;
    const { generation } = this.#figure.owner.store;
    const up = AXES.indexOf(scene.up);
    if (generation !== this.#generation || this.#frame?.up !== up) this.#frame = undefined;
    this.#generation = generation;
    // The view holds still under the hand. It is fitted again only once something has left it, or
    // the model has shrunk, as when a wild edit is undone.
    if (!this.#frame || (scene !== this.#checked && !editing)) {
      const points = contentOf(plan);
      const frame = this.#frame;
      const whole =
        frame &&
        points.length &&
        extentOf(points) > frame.radius * LEAST_EXTENT &&
        spaceView(frame, [camera[0], camera[1], 1, 0, 0], rect);
      const holds = whole && points.every((point) => contains(rect, whole.project(point)));
      this.#frame = holds ? frame : frameOf(points, up);
      this.#checked = scene;
    }
    return {
      ...spaceView(this.#frame, camera, rect),
      surfaceAt: (pixel) => this.#surfacesBefore([[...pixel, Infinity]], this.#figure.layout)[0],
    };
  }

  /** A handle is dimmed where a surface hides it, and its editor offers the choice of axis. */
  finish(layout: Layout<S, SpaceView>): PlacedHandle<S>[] {
    const { figure, handles } = layout;
    const places = handles.map(({ at, panel }) =>
      panel ? [0, 0, 0] : figure.viewport.project(at),
    );
    const hiders = this.#surfacesBefore(places, layout);
    return handles.map((handle, i) => {
      if (handle.panel || !handle.move) return handle;
      return {
        ...handle,
        ...(hiders[i] >= 0 && { opacity: HIDDEN_OPACITY }),
        tools: () => [...(handle.tools?.() ?? []), axisChoice(figure, this.#figure.act)],
      };
    });
  }

  underlay(context: CanvasRenderingContext2D, layout: Layout<S, SpaceView>): void {
    const { host, colors } = this.#figure.owner;
    const { viewport, dragged, dragAxis, density, editing, exporting } = layout.figure;
    const held = layout.handles.find(({ id, panel, move }) => id === dragged?.id && !panel && move);
    const guides = held ? dragGuide(viewport.frame, held.at, dragAxis ?? undefined) : [];
    this.#painter.paint(
      context,
      [...solidsOf(layout), ...guides],
      viewport,
      density,
      colors.palette,
      !exporting && (editing || this.#zoomTimer > 0),
    );
    // An export of an element that is not in a page would otherwise keep its buffers for ever.
    if (!host.isConnected) this.#painter.release();
  }

  refit(whole?: boolean): void {
    const { act, owner } = this.#figure;
    if (whole) act.change({ camera: owner.store.authored.camera } as Partial<S>);
    this.#frame = undefined;
    this.#figure.invalidate();
  }

  zoom(factor: number, pixel: Point, shift: Point): void {
    const { camera, viewport, editing } = this.#figure.layout.figure;
    const fields = { camera: zoomed(camera, viewport, factor, pixel, shift) };
    this.#figure.act.change(fields as Partial<S>, !editing);
    clearTimeout(this.#zoomTimer);
    this.#zoomTimer = window.setTimeout(() => {
      this.#zoomTimer = 0;
      this.#figure.invalidate();
    }, ZOOM_PAUSE);
  }

  /** A finger orbits, unless it lands right on a point, or near the one that is selected. */
  reach({ id, panel, opacity }: PlacedHandle<S>, { pointer }: Press): number {
    const { selected, layout } = this.#figure;
    if (pointer !== 'touch' || panel || id === selected?.id) return Infinity;
    const reach = FINGER_REACH * Math.min(1, Math.sqrt(16 / layout.handles.length));
    return opacity === HIDDEN_OPACITY ? reach / 2 : reach;
  }

  dragTarget({ at, along }: PlacedHandle<S>, { pixel, shift }: Press): Point {
    const { viewport, chosenAxis, snap } = this.#figure.layout.figure;
    const inside = keptInside(viewport, pixel);
    const dragAxis = along ?? chosenAxis ?? (shift ? axisTowards(viewport, at, inside) : null);
    const tidy = (value: number): number => tidied(value, pixelSizeOf(viewport), snap);
    this.#figure.act.adjust({ dragAxis } as Partial<S>);
    return dragAxis === null
      ? viewport.unproject([...inside, viewport.project(at)[2]]).map(tidy)
      : at.with(dragAxis, tidy(slide(viewport, at, dragAxis, inside)[dragAxis]));
  }

  keyTarget({ at }: PlacedHandle<S>, key: string, stride: number): Point {
    const { viewport, snap } = this.#figure.layout.figure;
    const [axis, sign] = keyAxis(viewport, key);
    return at.with(axis, stepFrom(at[axis], sign * stride, pixelSizeOf(viewport), snap));
  }

  #surfacesBefore(places: Point[], layout: Layout<S, SpaceView>): number[] {
    const { viewport, density } = layout.figure;
    return places.length
      ? this.#painter.patchesBefore(places, solidsOf(layout), viewport, density)
      : [];
  }
}
