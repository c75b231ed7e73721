import type { TemplateResult } from 'lit';
import { cue } from '../controllers/cue.js';
import { FigureController } from '../controllers/figure.js';
import { PlaneLens } from '../controllers/plane-lens.js';
import type { Point } from '../core/types.js';
import { defaultPalette } from '../render/plane/colors.js';
import { writeSVG } from '../render/plane/svg.js';
import { writeTikZ } from '../render/plane/tikz.js';
import type { Viewport } from '../render/plane/viewport.js';
import type { PlaneScene } from '../scenes/plane/scene.js';
import type { SceneModel } from '../scenes/scene-model.js';
import { Frame } from './chrome/frame.js';
import { SceneElement } from './scene-element.js';

/**
 * Shows a scene in the plane.
 *
 * @attr {string} view - What shows, as `"xmin ymin xmax ymax"`. Without it, the view fits the data.
 * @attr {'equal' | 'free'} aspect - With `free`, each axis has a scale of its own. Default `equal`.
 * @attr {string} names - The points' names, as `"A B C D"`. `d_0` is d₀, and `_` keeps the usual name.
 * @attr {string} locked - The indices, from 0, of points that the student cannot move or remove.
 * @attr {string} marks - Up to 200 additions, separated by `;`: `point 2,1 A`, `line 0,0 6,3`, `arrow 0,0 1,1`, `circle 0,0 1`, `curve 0,0 1,2 3,0`, `label 3,4 any text`. Each may end in a name.
 * @attr {string} image - The address of a picture to trace.
 * @attr {string} image-box - The picture's place, as `"xmin ymin xmax ymax"`. By default it is fitted into `view`, or into `"0 0 8 5"`.
 * @attr {string} sync - Figures with the same word share `t`, also while playing.
 * @attr {string} highlight - The names of points to light up, as a cue does.
 * @csspart stage - The drawing and its handles.
 * @csspart handle - The focusable element over each point.
 * @csspart readout - The line of text above the drawing.
 * @csspart toolbar - The controls beneath it.
 */
export abstract class PlaneElement<S extends PlaneScene> extends SceneElement<S> {
  declare points: Point[];
  declare view: number[] | null;
  declare aspect: 'equal' | 'free';
  declare names: string[] | null;
  declare locked: number[] | null;
  declare marks: string;
  declare image: string;
  declare imageBox: number[] | null;
  declare sync: string;
  declare highlight: string[];

  protected readonly figure: FigureController<S, Viewport> = new FigureController(
    this.owner,
    this.model as SceneModel<S>,
    (figure) => new PlaneLens(figure),
  );
  protected readonly frame = new Frame(this.figure, [
    { name: 'SVG', extension: 'svg', write: () => this.toSVG() },
    { name: 'TikZ', extension: 'tex', write: () => this.toTikZ() },
  ]);

  /** The controls that show: `controls`, or the element's own choice when that is null. */
  get offeredControls(): string[] {
    return [...this.figure.offer.names];
  }

  /** Where a point of the scene is in the browser's window, as `[clientX, clientY]`. */
  toClient(point: Point): Point {
    return this.frame.toClient(point);
  }

  /** Moves to what these attributes say, as a cue in the prose does. It can be undone. */
  cue(attributes: Record<string, unknown>): void {
    cue(this.figure, attributes);
  }

  /** The figure as a PNG, at twice its size on the page. */
  toPNG(): Promise<Blob> {
    return this.frame.painter.toPNG();
  }

  /** The figure as an SVG document. */
  toSVG(): string {
    const { sheets, layout } = this.frame.painter.still();
    return writeSVG(sheets, layout.size, this.palette, this.owner.name());
  }

  /** The figure as a `tikzpicture`, for lecture notes. A dark figure is written for white paper. */
  toTikZ(): string {
    const { sheets, layout } = this.frame.painter.still();
    const palette = this.owner.colors.isDark ? defaultPalette(false) : this.palette;
    return writeTikZ(sheets, layout.figure.viewport, palette);
  }

  protected override render(): TemplateResult {
    return this.frame.render();
  }
}
