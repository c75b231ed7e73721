import type { TemplateResult } from 'lit';
import { cue } from '../controllers/cue.js';
import { FigureController } from '../controllers/figure.js';
import { SpaceLens } from '../controllers/space-lens.js';
import type { Point } from '../core/types.js';
import type { SceneModel } from '../scenes/scene-model.js';
import type { SpaceScene, SpaceView } from '../scenes/space/scene.js';
import { Frame } from './chrome/frame.js';
import { SceneElement } from './scene-element.js';

/**
 * Shows a scene in space: it orbits, zooms and pans, and its points move freely or along an axis.
 *
 * @attr {string} camera - `"azimuth elevation"` in degrees, then optionally the zoom, and the pan to the right and upward in radii of the model. The default is `"32 30"`.
 * @attr {'x' | 'y' | 'z'} up - The axis that points up. The default is `z`.
 * @attr {string} sync - Figures with the same word share their camera, and `u` and `v`.
 * @attr {string} highlight - The names of points to light up, as a cue does.
 * @csspart stage - The drawing and its handles.
 * @csspart handle - The focusable element over each point.
 * @csspart readout - The line of text above the drawing.
 * @csspart toolbar - The controls beneath it.
 */
export abstract class SpaceElement<S extends SpaceScene> extends SceneElement<S> {
  declare camera: number[];
  declare up: 'x' | 'y' | 'z';
  declare sync: string;
  declare highlight: string[];

  protected readonly figure: FigureController<S, SpaceView> = new FigureController(
    this.owner,
    this.model as SceneModel<S, SpaceView>,
    (figure) => new SpaceLens(figure),
  );
  protected readonly frame = new Frame(this.figure);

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

  protected override render(): TemplateResult {
    return this.frame.render();
  }
}
