import type { Box } from '../core/box.js';
import type { Point } from '../core/types.js';
import { dot, type DotStyle, type Mark } from '../render/plane/marks.js';
import { contains } from '../render/plane/viewport.js';
import type { Tool } from './tools.js';

/** Which handle is meant, and what features need to know of it. */
export interface Picked {
  /** The same from one scene to the next. It is only ever compared. */
  id: string;
  /** The index of the control point that it is. `locked` goes by this. */
  point?: number;
  /** The index of the point, or whatever else, that it belongs to. Handles are visited in this order. */
  owner?: number;
}

export const pickPoint = (index: number): Picked => ({
  id: `${index}`,
  point: index,
  owner: index,
});

/** A new point, and the handle to select afterwards. */
export interface Addition<S> {
  changes: Partial<S>;
  select: Picked;
}

/** A point that can be picked and moved. Its functions are pure: each returns the fields to change. */
export interface Handle<S> extends Picked, DotStyle {
  at: Point;
  /** For screen readers, cues and the point editor. The coordinates are added to it. */
  name(): string;
  move?(to: Point): Partial<S>;
  /** For a handle that runs on a track, in place of `move`: the pointer's pixel, unrounded. */
  drag?(pixel: Point): Partial<S>;
  /** Likewise for an arrow key: its direction, with y up, times its stride. */
  nudge?(by: Point): Partial<S>;
  remove?(): Partial<S>;
  /** Adds a point beside this one, for the keyboard. */
  add?(): Addition<S>;
  /** More controls for the point editor, such as the point's weight. */
  tools?(): (Tool | false)[];
  /** The name of the panel whose coordinates `at` is in, if not the figure's. */
  panel?: string;
  /** The step of an arrow key, if not a few pixels. */
  step?: number;
  /** The labels of the coordinates that matter, if not x, y and z. */
  axes?: string[];
  /** In space, the one axis that a drag moves it along. */
  along?: number;
  /** It changes a setting, so it stays live in a `readonly` figure. */
  setting?: boolean;
  /** It yields to any other handle within reach, and is visited last. */
  lesser?: boolean;
  locked?: boolean;
}

export type PlacedHandle<S> = Handle<S> & { pixel: Point };

/** The labels of the coordinates that are shown and typed. One on a track has none. */
export const axesOf = <S>({ axes, at, move }: Handle<S>): string[] =>
  axes ?? (move ? [...'xyz'.slice(0, at.length)] : []);

/** The nearest handle within `reach` pixels. Of those on one spot, the preferred one wins. */
export function handleNear<S>(
  handles: PlacedHandle<S>[],
  [x, y]: Point,
  reach: number,
  preferred?: Picked,
): PlacedHandle<S> | undefined {
  let nearest;
  let least = Infinity;
  for (const handle of handles) {
    const gap = Math.hypot(handle.pixel[0] - x, handle.pixel[1] - y);
    const rank = gap + (handle.lesser ? reach / 2 : 0) - (handle.id === preferred?.id ? 0.5 : 0);
    if (gap < reach && rank < least) [nearest, least] = [handle, rank];
  }
  return nearest;
}

/** Among more handles than this, one that lies on the one before it is not drawn. */
const BURYING = 500;

const sharesCell = (a: Point, b: Point): boolean =>
  a[0] >> 2 === b[0] >> 2 && a[1] >> 2 === b[1] >> 2;

/** In pixels. A lit handle grows and gains a halo, and a locked one is a small solid dot. */
export function handleMarks<S>(
  handles: PlacedHandle<S>[],
  isLit: (handle: PlacedHandle<S>) => boolean,
  clip?: Box,
): Mark[] {
  // Dots shrink as they multiply, so that they do not bury the curve.
  const crowding = Math.min(1, Math.max(0.3, (24 / handles.length) ** 0.3));
  const plain: Mark[] = [];
  const onTop: Mark[] = [];
  let last: Point = [];
  for (const handle of handles) {
    const isBuried = handles.length > BURYING && !isLit(handle) && sharesCell(handle.pixel, last);
    last = handle.pixel;
    if (isBuried || (clip && !contains(clip, last, -20))) continue;
    const { pixel, color = 'accent', locked, shape, opacity, solid = true } = handle;
    const radius = locked ? 4.5 : (handle.radius ?? 8);
    const style = { color, hollow: handle.hollow && !locked, shape, solid };
    const size = radius > 5 ? radius * crowding : radius * Math.sqrt(crowding);
    if (isLit(handle)) {
      onTop.push(
        dot(pixel, { color, radius: size + 9, opacity: 0.22 }),
        dot(pixel, { ...style, radius: size + 1.5 }),
      );
    } else plain.push(dot(pixel, { ...style, radius: size, opacity }));
  }
  return [...plain, ...onTop];
}
