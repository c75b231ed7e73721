import type { Box } from '../core/box.js';
import type { Point } from '../core/types.js';
import { paintSheet, type Pictures } from '../render/plane/canvas.js';
import type { Sheet } from '../render/plane/shapes.js';
import type { Projection } from '../render/plane/viewport.js';
import { sheetsOf } from '../scenes/drawing.js';
import type { Figure } from '../scenes/feature.js';
import { lastWith, type Layout } from '../scenes/layout.js';
import { sameInputs } from '../scenes/remembered.js';
import type { DrawnScene } from '../scenes/scene-model.js';
import type { FigureController } from './figure.js';
import { PictureLoader } from './pictures.js';

const PNG_DENSITY = 2;

/** The context of a canvas of this size, in CSS pixels: blank within `clip`, until it is restored. */
function cleared(
  canvas: HTMLCanvasElement,
  size: Point,
  density: number,
  clip: Box = [[0, 0], size],
): CanvasRenderingContext2D {
  const [width, height] = size.map((pixels) => Math.round(pixels * density) || 1);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d')!;
  // Whole device pixels, or the edge of the clip would show.
  const [left, top, right, bottom] = clip.flat().map((pixels) => Math.round(pixels * density));
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  context.setTransform(width / size[0], 0, 0, height / size[1], 0, 0);
  context.clearRect(0, 0, size[0], size[1]);
  return context;
}

function painted(
  size: Point,
  density: number,
  paint: (context: CanvasRenderingContext2D) => void,
): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  paint(cleared(canvas, size, density));
  return canvas;
}

/** Paints a figure on its canvas, only while it can be seen, and for its files. */
export class Painter<S extends DrawnScene & { image?: string }, View extends Projection> {
  #figure: FigureController<S, View>;
  #pictures: PictureLoader;
  #lastFault?: string;
  /** The figure on the canvas, and what else that picture depends on. */
  #shown?: { figure: Figure<S, View>; inputs: unknown[] };
  #backdrop: { inputs: unknown[]; canvas?: HTMLCanvasElement } = { inputs: [] };

  constructor(figure: FigureController<S, View>) {
    const { host, store, words } = figure.owner;
    this.#figure = figure;
    this.#pictures = new PictureLoader(host, () => store.notify([words().say('noPicture')]));
  }

  update(canvas: HTMLCanvasElement): void {
    const { measures, owner, layout } = this.#figure;
    if (!owner.visibility.visible || !measures.size[0]) return;
    try {
      const { figure } = layout;
      const inputs = [figure.viewport, measures.density, owner.colors.palette('paper')];
      const last = this.#shown;
      const clip =
        last && sameInputs(inputs, last.inputs)
          ? lastWith(layout, 'changedSince')?.changedSince!(figure, last.figure)
          : undefined;
      this.#paint(
        canvas,
        { ...layout, figure: { ...figure, clip } },
        measures.density,
        this.#pictures.get,
      );
      this.#shown = { figure, inputs };
    } catch (error) {
      // A page's own layer has failed. Saying so paints again, so it is said once.
      if (`${error}` !== this.#lastFault) owner.store.report((this.#lastFault = `${error}`));
    }
  }

  /** The figure as it goes into a file, with a picture that it is traced over inside it. */
  still(): { layout: Layout<S, View>; sheets: Sheet[] } {
    this.#figure.refresh();
    const layout = this.#figure.layOut(true);
    const sheets = sheetsOf(layout).map(({ rect, shapes }) => ({
      rect,
      shapes: shapes.map((shape) =>
        shape.kind === 'picture'
          ? { ...shape, address: this.#pictures.inlined(shape.address) }
          : shape,
      ),
    }));
    return { layout, sheets };
  }

  toPNG(): Promise<Blob> {
    const { store, words } = this.#figure.owner;
    const { image } = store.scene;
    const canvas = document.createElement('canvas');
    this.#figure.refresh();
    this.#paint(canvas, this.#figure.layOut(true), PNG_DENSITY, this.#pictures.copy);
    if (image && this.#pictures.get(image) && !this.#pictures.copy(image))
      store.notify([words().say('pictureLeftOut')]);
    return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob!)));
  }

  #paint(
    canvas: HTMLCanvasElement,
    layout: Layout<S, View>,
    density: number,
    pictures: Pictures,
  ): void {
    const { size, figure } = layout;
    const { palette } = this.#figure.owner.colors;
    const [backdrop, ...sheets] = sheetsOf(layout);
    const paintBackdrop = (context: CanvasRenderingContext2D): void => {
      context.fillStyle = palette('paper');
      context.fillRect(0, 0, size[0], size[1]);
      paintSheet(context, backdrop, palette, pictures);
    };
    const context = cleared(canvas, size, density, figure.clip);
    // Text is slow to paint, so through a drag or an animation the numbered grid is painted once.
    const inputs = [backdrop, density, palette('paper'), palette('muted')];
    const isMoving = (figure.editing || figure.playing) && !figure.exporting;
    const isSteady =
      isMoving && backdrop.shapes.length > 0 && sameInputs(inputs, this.#backdrop.inputs);
    if (isSteady) {
      const kept = (this.#backdrop.canvas ??= painted(size, density, paintBackdrop));
      context.drawImage(kept, 0, 0, size[0], size[1]);
    } else {
      this.#backdrop = { inputs };
      paintBackdrop(context);
    }
    this.#figure.lens.underlay?.(context, layout);
    for (const sheet of sheets) paintSheet(context, sheet, palette, pictures);
    context.restore();
  }
}
