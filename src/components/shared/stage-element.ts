import type { PropertyValues } from 'lit';
import { SizeController } from '../../controllers/size.js';
import { ThemeController } from '../../controllers/theme.js';
import { VisibilityController } from '../../controllers/visibility.js';
import type { Box } from '../../core/box.js';
import type { Point } from '../../core/types.js';
import { paintSheet } from '../../render/plane/canvas.js';
import type { Mark, Palette } from '../../render/plane/marks.js';
import {
  panelFrame,
  placePanels,
  type Panel,
  type PlacedPanel,
} from '../../render/plane/panels.js';
import type { Sheet } from '../../render/plane/shapes.js';
import { toSheet } from '../../render/plane/sheet.js';
import type { Projection, Viewport } from '../../render/plane/viewport.js';
import { handleMarks, type Handle, type PlacedHandle } from './handles.js';
import type { Scene } from './scene/model.js';
import { StatefulElement } from './stateful-element.js';

/** Where everything is on the stage. */
export interface Layout<S, View> {
  size: Point;
  view: View;
  panels: PlacedPanel[];
  handles: PlacedHandle<S>[];
}

/** An element that has no size yet is exported at this one. */
const DEFAULT_SIZE = [640, 380];
const PNG_DENSITY = 2;

/** Lays a scene out and paints it: when it changes, and only while it can be seen. */
export abstract class StageElement<
  S extends Scene,
  View extends Projection,
> extends StatefulElement<S> {
  protected readonly measures = new SizeController(this, () => this.#refresh());
  protected readonly visibility = new VisibilityController(this, () => this.#refresh());
  protected readonly colors = new ThemeController(this, () => this.scene.theme);
  #layout?: Layout<S, View>;
  #stopWaiting?: () => void;

  /** How the figure's coordinates map to `rect`. */
  protected abstract project(rect: Box): View;
  protected abstract handles(): Handle<S>[];
  /** What is drawn, in the figure's coordinates. */
  protected abstract marks(view: View): Mark[];

  protected panels(): Panel[] {
    return [];
  }

  /** Paints beneath the marks. The context is in CSS pixels of `density` device pixels each. */
  protected underlay?(context: CanvasRenderingContext2D, view: View, density: number): void;

  /** Drawn over the marks, in pixels. */
  protected overlay?(view: View): Mark[];

  /** The handles that are drawn enlarged. */
  protected abstract litHandles(): (string | undefined)[];

  protected get palette(): Palette {
    return this.colors.palette;
  }

  protected get layout(): Layout<S, View> {
    this.store.flush();
    if (this.#layout) return this.#layout;
    const size = this.measures.size[0] ? this.measures.size : DEFAULT_SIZE;
    const [rect, panels] = placePanels(this.panels(), size);
    const view = this.project(rect);
    // Set early, so that `handles` may ask for the view.
    const layout: Layout<S, View> = (this.#layout = { size, view, panels, handles: [] });
    layout.handles = this.handles().map((handle) =>
      Object.assign(handle, { pixel: (this.panelOf(handle) ?? view).toPixel(handle.at) }),
    );
    return layout;
  }

  protected panelOf({ panel }: Handle<S>): Viewport | undefined {
    return panel ? this.layout.panels.find(({ name }) => name === panel)!.view : undefined;
  }

  /** Where a point of the scene is in the browser's window, as `[clientX, clientY]`. */
  toClient(point: Point): Point {
    this.#settle();
    this.measures.refresh();
    return this.measures.toClient(this.layout.view.toPixel(point));
  }

  /** The figure as a PNG, at twice its size on the page. */
  toPNG(): Promise<Blob> {
    this.#refresh();
    const canvas = document.createElement('canvas');
    this.#paint(canvas, PNG_DENSITY, []);
    return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob!)));
  }

  /** The whole drawing as it is now, for an export. */
  protected stillSheets(): Sheet[] {
    this.#refresh();
    return this.#sheets([]);
  }

  /** @internal */
  override requestUpdate(...change: Parameters<StatefulElement<S>['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Lit asks for the first update before this class has its fields.
    if (#layout in this) this.#layout = undefined;
  }

  /** A figure that is off screen lets the page paint first. */
  protected override scheduleUpdate(): Promise<unknown> | undefined {
    if (this.hasUpdated || this.visibility.visible) return void super.scheduleUpdate();
    return new Promise<void>((resolve) => {
      this.#stopWaiting = resolve;
      setTimeout(resolve, 150);
    }).then(() => super.scheduleUpdate());
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Holds the figure's place, so that those below it know that they are off screen.
    root.appendChild(document.createElement('div')).className = 'pending';
    return root;
  }

  protected override willUpdate(): void {
    this.store.flush();
    if (!this.hasUpdated) this.renderRoot.querySelector('.pending')?.remove();
  }

  protected override firstUpdated(): void {
    this.measures.observe(this.renderRoot.querySelector('[part=stage]')!);
    this.#layout = undefined;
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (this.visibility.visible && this.measures.size[0]) {
      const canvas = this.renderRoot.querySelector('canvas')!;
      this.#paint(canvas, this.measures.density, this.litHandles());
    }
  }

  /** Brings the page up to date now, for callers that cannot wait for the next update. */
  #settle(): void {
    this.store.flush();
    this.performUpdate();
    this.#stopWaiting?.();
  }

  #refresh(): void {
    this.measures.measure();
    this.colors.forget();
    this.requestUpdate();
    // At once: a resized canvas would show stretched for a frame, and printing does not wait.
    this.#settle();
  }

  #sheets(lit: (string | undefined)[]): Sheet[] {
    const { view, panels, handles } = this.layout;
    const sheet = (marks: Mark[], projection: Projection, panel?: string): Sheet => {
      const own = handles.filter((handle) => handle.panel === panel);
      const overlay = (!panel && this.overlay?.(view)) || [];
      return toSheet(marks, projection, [...overlay, ...handleMarks(own, lit)]);
    };
    return [
      sheet(this.marks(view), view),
      ...panels.flatMap((panel) => [
        sheet(panel.marks(panel.view), panel.view, panel.name),
        panelFrame(panel),
      ]),
    ];
  }

  #paint(canvas: HTMLCanvasElement, density: number, lit: (string | undefined)[]): void {
    const { size, view } = this.layout;
    const [width, height] = size.map((pixels) => Math.round(pixels * density) || 1);
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    context.setTransform(width / size[0], 0, 0, height / size[1], 0, 0);
    context.clearRect(0, 0, size[0], size[1]);
    context.fillStyle = this.palette('paper');
    context.fillRect(0, 0, size[0], size[1]);
    this.underlay?.(context, view, density);
    for (const sheet of this.#sheets(lit)) paintSheet(context, sheet, this.palette);
  }
}
