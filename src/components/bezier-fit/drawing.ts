import type { Gesture } from '../../controllers/pointer.js';
import { extentOf } from '../../core/box.js';
import { MAX_STROKE_SAMPLES } from '../../core/limits.js';
import type { Point } from '../../core/types.js';
import { distance } from '../../core/vector.js';
import { roundTo, type Viewport } from '../../render/plane/viewport.js';

/** In pixels: how near a loop must end to its start, and an end point stay to the stroke. */
export const NEAR = 10;

/** No hand ends a loop exactly where it began, so one that ends within `reach` is led back there. */
function closeIfNear(stroke: Point[], reach: number): Point[] {
  const [start] = stroke;
  const gap = distance(start, stroke.at(-1)!);
  if (!gap || gap > reach || extentOf(stroke) < 8 * reach) return stroke;
  // Turning for home from further out keeps the turn gentle.
  const last = stroke.findLastIndex((point) => distance(point, start) > 3 * gap);
  return [...stroke.slice(0, last + 1), start];
}

/** Collects a stroke from a press on, and hands it to `show` at each move and once more, `done`. */
export function drawing(
  press: PointerEvent,
  view: Viewport,
  pixelOf: (event: PointerEvent) => Point,
  show: (stroke: Point[], done?: boolean) => void,
): Gesture {
  const digit = 10 ** Math.floor(Math.log10(view.pixel / 4));
  const sampleOf = (event: PointerEvent): Point =>
    view.fromPixel(pixelOf(event)).map((value) => roundTo(value, digit));
  let stroke = [sampleOf(press)];
  return {
    move(_, event): void {
      // Only secure pages have coalesced events, and made-up events have none.
      const moves = event.getCoalescedEvents?.();
      const samples = (moves?.length ? moves : [event]).map(sampleOf);
      show((stroke = [...stroke, ...samples].slice(0, MAX_STROKE_SAMPLES)));
    },
    end: () => show(closeIfNear(stroke, NEAR * view.pixel), true),
  };
}
