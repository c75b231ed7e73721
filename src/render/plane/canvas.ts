import { lerp, subtract } from '../../core/vector.js';
import { fontOf } from './labels.js';
import type { Palette, PictureMark } from './marks.js';
import type { Path, Shape, Sheet, Text } from './shapes.js';

/** Gives the image at an address, once it has loaded. */
export type Pictures = (address: string) => HTMLImageElement | undefined;

interface Pen {
  palette: Palette;
  pictures?: Pictures;
  font?: string;
}

function paintText(context: CanvasRenderingContext2D, shape: Text, pen: Pen): void {
  const { at, text, align = 'middle' } = shape;
  // Setting a font is slow, even the one that is set.
  if (fontOf(shape) !== pen.font) context.font = pen.font = fontOf(shape);
  context.textAlign = align === 'middle' ? 'center' : align;
  context.strokeStyle = pen.palette('paper');
  context.lineWidth = 3;
  context.strokeText(text, at[0], at[1]);
  context.fillText(text, at[0], at[1]);
}

function paintPath(context: CanvasRenderingContext2D, { runs, cubic, closed, width }: Path): void {
  context.beginPath();
  for (const run of runs) {
    context.moveTo(run[0][0], run[0][1]);
    for (let i = 1; i < run.length; i++) {
      const [x, y] = run[i];
      if (cubic) context.bezierCurveTo(x, y, run[++i][0], run[i][1], run[++i][0], run[i][1]);
      else context.lineTo(x, y);
    }
    if (closed) context.closePath();
  }
  if (!width) return context.fill();
  context.lineWidth = width;
  context.stroke();
}

function paintPicture(
  context: CanvasRenderingContext2D,
  { box, fits }: PictureMark,
  image?: HTMLImageElement,
): void {
  if (!image) return;
  let [width, height] = subtract(box[1], box[0]);
  if (fits) {
    const scale = Math.min(width / image.width, height / image.height);
    [width, height] = [image.width * scale, image.height * scale];
  }
  const [x, y] = lerp(...box, 0.5);
  context.drawImage(image, x - width / 2, y - height / 2, width, height);
}

function paintShape(context: CanvasRenderingContext2D, shape: Shape, pen: Pen): void {
  const { palette, pictures } = pen;
  context.globalAlpha = shape.opacity ?? 1;
  if (shape.kind === 'picture') return paintPicture(context, shape, pictures?.(shape.address));
  context.fillStyle = context.strokeStyle = palette(shape.color ?? 'ink');
  context.setLineDash(shape.dash ?? []);
  if (shape.kind === 'text') return paintText(context, shape, pen);
  if (shape.kind === 'path') return paintPath(context, shape);
  context.beginPath();
  context.arc(shape.at[0], shape.at[1], shape.radius, 0, 2 * Math.PI);
  context.fill();
}

/** The context must already be scaled to CSS pixels. */
export function paintSheet(
  context: CanvasRenderingContext2D,
  sheet: Sheet,
  palette: Palette,
  pictures?: Pictures,
): void {
  const [[left, top], [right, bottom]] = sheet.rect;
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  context.lineCap = context.lineJoin = 'round';
  context.textBaseline = 'middle';
  context.direction = 'ltr';
  const pen = { palette, pictures };
  for (const shape of sheet.shapes) paintShape(context, shape, pen);
  context.restore();
}
