import { css } from 'lit';
import { extentOf, type Box } from '../../../core/box.js';
import { meshToObj, netsToObj } from '../../../core/formats/write-obj.js';
import { maxDensity, tessellate } from '../../../core/surface/tessellate.js';
import type { Net, Point } from '../../../core/types.js';
import type { Mark } from '../../../render/plane/marks.js';
import { contains, type Projection } from '../../../render/plane/viewport.js';
import {
  createCamera,
  frameOf,
  type Area,
  type Camera,
  type Frame,
} from '../../../render/space/camera.js';
import type { SpaceMark } from '../../../render/space/marks.js';
import { SpacePainter } from '../../../render/space/painter.js';
import type { Export } from '../chrome/menu.js';
import type { Handle } from '../handles.js';
import { SceneElement } from '../scene-element.js';
import { axisMarker } from './guides.js';
import { AXES, type SpaceScene } from './model.js';

export type SpaceView = Camera & Projection;

const MARGIN = 14;
/** In radii of the frame. A model that has just been framed measures more than 1. */
const LEAST_EXTENT = 0.7;
const HIDDEN_OPACITY = 0.35;

/** Frames a scene in space and paints it, beneath the handles and the plane marks. */
export abstract class SpaceStage<S extends SpaceScene> extends SceneElement<S, SpaceView> {
  /** @internal */
  static override styles = [
    super.styles,
    css`
      [part='stage'] {
        touch-action: pan-y;
        cursor: move;
      }
    `,
  ];

  #painter = new SpacePainter(() => this.requestUpdate());
  #frame?: Frame;
  #mayHaveLeft = false;
  #drawn?: [SpaceView, SpaceMark[]];

  /** The model, for export. */
  protected abstract nets(): Net[];
  /** What is drawn with depth. It is asked for at every frame of an orbit. */
  protected abstract spaceMarks(view: SpaceView): SpaceMark[];
  /** Those in the figure are dimmed where a patch hides them. */
  protected abstract spaceHandles(): Handle<S>[];
  protected abstract guides(view: SpaceView): SpaceMark[];

  /** The nets as they are shown, which the camera must hold. */
  protected shownNets(): Net[] {
    return this.nets();
  }

  /** The surface as a triangle mesh at the current density, in Wavefront OBJ. */
  toOBJ(): string {
    const nets = this.nets();
    const isCurve = (net: Net): boolean => net.length < 2 || net[0].length < 2;
    const patches = nets.filter((net) => !isCurve(net));
    const density = Math.min(this.scene.density, maxDensity(patches.length));
    return meshToObj(tessellate(patches, density)) + netsToObj(nets.filter(isCurve));
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#painter.release();
  }

  protected override exports(): Export[] {
    return [
      ...super.exports(),
      ['OBJ', 'obj', () => this.toOBJ()],
      [this.words.say('exactOBJ'), 'obj', () => netsToObj(this.nets())],
    ];
  }

  protected override sceneChanged(replaced?: boolean): void {
    if (replaced) this.#frame = undefined;
    this.#mayHaveLeft = true;
    super.sceneChanged();
  }

  protected project(rect: Box): SpaceView {
    const { camera: orbit } = this.scene;
    const up = AXES.indexOf(this.scene.up);
    const [[left, top], [right, bottom]] = rect;
    const area: Area = [left, top, right - left, bottom - top];
    let frame = this.#frame;
    // The view holds still under the hand. It is fitted again only once something has left it, or
    // the model has shrunk, as when a wild edit is undone.
    if (frame?.up !== up || (this.#mayHaveLeft && !this.store.before)) {
      const points = this.shownNets().flat(2);
      const whole =
        frame?.up === up &&
        points.length &&
        extentOf(points) > frame.radius * LEAST_EXTENT &&
        createCamera(frame, [orbit[0], orbit[1], 1, 0, 0], area, MARGIN);
      if (!whole || !points.every((point) => contains(rect, whole.project(point)))) {
        frame = frameOf(points, up);
      }
      this.#mayHaveLeft = false;
    }
    const camera = createCamera((this.#frame = frame!), orbit, area, MARGIN);
    return { ...camera, rect, toPixel: (point) => camera.project(point).slice(0, 2) };
  }

  protected handles(): Handle<S>[] {
    const { view } = this.layout;
    const handles = this.spaceHandles();
    const inSpace = handles.filter(({ panel }) => !panel);
    const hiders = this.#patchesBefore(inSpace.map(({ at }) => view.project(at)));
    const dimmed = new Set(inSpace.filter((_, i) => hiders[i] >= 0));
    return handles.map((handle) =>
      dimmed.has(handle) ? { ...handle, opacity: HIDDEN_OPACITY } : handle,
    );
  }

  /** Flat marks at points in space, such as labels and arrows, which nothing hides. */
  protected marks(view: SpaceView): Mark[];
  protected marks(): Mark[] {
    return [];
  }

  protected override overlay(view: SpaceView): Mark[] {
    return axisMarker(view);
  }

  protected override underlay(context: CanvasRenderingContext2D, view: SpaceView): void {
    const ground: SpaceMark[] = this.nets().length ? [{ kind: 'ground', color: 'muted' }] : [];
    const marks = [...ground, ...this.#marksFor(view), ...this.guides(view)];
    this.#painter.paint(context, marks, view, this.scene.density, this.palette);
    // An export of an element that is not in a page would otherwise keep its buffers for ever.
    if (!this.isConnected) this.#painter.release();
  }

  /** The patch that shows at a pixel, by its index among the patch marks, or −1. */
  protected patchAt(pixel: Point): number {
    return this.#patchesBefore([[...pixel, Infinity]])[0];
  }

  #patchesBefore(places: Point[]): number[] {
    const { view } = this.layout;
    if (!places.length) return [];
    return this.#painter.patchesBefore(places, this.#marksFor(view), view, this.scene.density);
  }

  #marksFor(view: SpaceView): SpaceMark[] {
    if (this.#drawn?.[0] !== view) this.#drawn = [view, this.spaceMarks(view)];
    return this.#drawn[1];
  }
}
