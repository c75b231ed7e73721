import { fontOf } from './labels.js';
import type { Palette } from './marks.js';
import type { Shape, Sheet } from './shapes.js';

function paintShape(context: CanvasRenderingContext2D, shape: Shape, palette: Palette): void {
  const { at, runs, width, text, align = 'middle' } = shape;
  context.globalAlpha = shape.opacity ?? 1;
  context.fillStyle = context.strokeStyle = palette(shape.color ?? 'ink');
  context.setLineDash(shape.dash ?? []);
  if (text) {
    context.font = fontOf(shape);
    context.textAlign = align === 'middle' ? 'center' : align;
    context.strokeStyle = palette('paper');
    context.lineWidth = 3;
    context.strokeText(text, at![0], at![1]);
    context.fillText(text, at![0], at![1]);
    return;
  }
  context.beginPath();
  if (!runs) context.arc(at![0], at![1], shape.radius!, 0, 2 * Math.PI);
  for (const run of runs ?? []) {
    context.moveTo(run[0][0], run[0][1]);
    for (let i = 1; i < run.length; i++) {
      const [x, y] = run[i];
      if (shape.cubic) context.bezierCurveTo(x, y, run[++i][0], run[i][1], run[++i][0], run[i][1]);
      else context.lineTo(x, y);
    }
    if (shape.closed) context.closePath();
  }
  if (width) {
    context.lineWidth = width;
    context.stroke();
  } else {
    context.fill();
  }
}

/** The context must already be scaled to CSS pixels. */
export function paintSheet(
  context: CanvasRenderingContext2D,
  sheet: Sheet,
  palette: Palette,
): void {
  const [[left, top], [right, bottom]] = sheet.rect;
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  context.lineCap = context.lineJoin = 'round';
  context.textBaseline = 'middle';
  context.direction = 'ltr';
  for (const shape of sheet.shapes) paintShape(context, shape, palette);
  context.restore();
}
