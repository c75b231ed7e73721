// All that a painter has to know: shapes in pixels, each of one colour.
import type { Box } from '../../core/box.js';
import type { Point } from '../../core/types.js';
import type { LabelStyle, PictureMark, Style } from './marks.js';

export interface Text extends LabelStyle {
  kind: 'text';
  at: Point;
  text: string;
  size: number;
}

export interface Disc extends Style {
  kind: 'disc';
  at: Point;
  radius: number;
}

export interface Path extends Style {
  kind: 'path';
  runs: Point[][];
  /** Filled when this is 0, else stroked. */
  width: number;
  /** Each run is a start and then three points for every cubic. */
  cubic?: boolean;
}

export type Shape = Text | Disc | Path | PictureMark;

/** Shapes clipped to a rectangle. */
export interface Sheet {
  rect: Box;
  shapes: Shape[];
}
