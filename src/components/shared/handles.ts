import type { Point } from '../../core/types.js';
import { dot, type DotStyle, type Mark } from '../../render/plane/marks.js';
import type { Tool } from './chrome/tools.js';

/** A point that can be picked and moved. Its functions are pure: each returns the next scene. */
export interface Handle<S> extends DotStyle {
  /** The same from one scene to the next. */
  id: string;
  at: Point;
  /** For screen readers and the point editor. The coordinates are added to it. */
  name(): string;
  move(to: Point): S;
  remove?(): S;
  /** Adds a point beside this one, for the keyboard. Returns the scene and the new handle's id. */
  add?(): [S, string];
  /** More controls for the point editor, such as the point's weight. */
  tools?(): Tool[];
  /** The name of the panel whose coordinates `at` is in, if not the figure's. */
  panel?: string;
  /** The step of an arrow key, if not a few pixels. */
  step?: number;
  /** The labels of the coordinates that matter, if not x, y and z. */
  axes?: string[];
  /** It changes a setting, so it stays live in a `readonly` figure. */
  setting?: boolean;
}

export type PlacedHandle<S> = Handle<S> & { pixel: Point };

export const axesOf = <S>({ axes, at }: Handle<S>): string[] =>
  axes ?? [...'xyz'.slice(0, at.length)];

/** The nearest handle within `reach` pixels. Of those on one spot, the preferred one wins. */
export function handleNear<S>(
  handles: PlacedHandle<S>[],
  [x, y]: Point,
  reach: number,
  preferred?: string,
): PlacedHandle<S> | undefined {
  let nearest;
  for (const handle of handles) {
    const gap =
      Math.hypot(handle.pixel[0] - x, handle.pixel[1] - y) - (handle.id === preferred ? 0.5 : 0);
    if (gap < reach) [nearest, reach] = [handle, gap];
  }
  return nearest;
}

/** In pixels. A hovered or selected handle grows and gains a halo. */
export function handleMarks<S>(handles: PlacedHandle<S>[], lit: (string | undefined)[]): Mark[] {
  // Dots shrink as they multiply, so that they do not bury the curve.
  const crowding = Math.min(1, Math.max(0.3, (24 / handles.length) ** 0.3));
  const plain: Mark[] = [];
  const onTop: Mark[] = [];
  for (const { id, pixel, color = 'accent', radius = 8, hollow, shape, opacity } of handles) {
    const style = { color, hollow, shape, solid: true };
    const size = radius > 5 ? radius * crowding : radius * Math.sqrt(crowding);
    if (!lit.includes(id)) plain.push(dot(pixel, { ...style, radius: size, opacity }));
    else {
      onTop.push(
        dot(pixel, { color, radius: size + 9, opacity: 0.22 }),
        dot(pixel, { ...style, radius: size + 1.5 }),
      );
    }
  }
  return [...plain, ...onTop];
}
