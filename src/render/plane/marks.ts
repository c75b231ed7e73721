import type { Box } from '../../core/box.js';
import type { Curve, Point } from '../../core/types.js';

/** A theme colour by name or by its place in the series, which repeats; or one for shading. */
export type Color =
  'ink' | 'muted' | 'grid' | 'paper' | 'accent' | 'warn' | 'neutral' | 'black' | 'white' | number;

/** Gives a colour's CSS value in the current theme. */
export type Palette = (color: Color) => string;

/** Sizes are in CSS pixels, so they do not change with the view. */
export interface Style {
  color?: Color;
  opacity?: number;
  /** Of the stroke; 0 for none. */
  width?: number;
  dash?: number[];
  /** Opacity of the inside. */
  fill?: number;
  closed?: boolean;
  /** Labels keep clear of it. Leave it off for marks that animate, or labels will jump. */
  solid?: boolean;
}

export interface DotStyle extends Style {
  radius?: number;
  hollow?: boolean;
  shape?: 'square' | 'diamond';
}

export interface LabelStyle extends Style {
  size?: number;
  /** Italic serif, for symbols such as P₁. */
  math?: boolean;
  align?: 'start' | 'middle' | 'end';
  /** A fixed offset in pixels, y down. Without it the label finds a free place near its point. */
  offset?: Point;
  /** A free place on the far side from this point is preferred. */
  awayFrom?: Point;
}

export type LabelMark = LabelStyle & { kind: 'label'; at: Point; text: string };

/** An image that fills `box`, or with `fits` is as large as its proportions allow in it. */
export interface PictureMark extends Style {
  kind: 'picture';
  address: string;
  box: Box;
  fits: boolean;
  opacity: number;
}

/** Something to draw, in scene coordinates. */
export type Mark =
  | (Style & { kind: 'lines'; runs: Point[][] })
  | (Style & { kind: 'curve'; pieces: Curve[] })
  | (Style & { kind: 'arrow'; from: Point; to: Point })
  | (DotStyle & { kind: 'dot'; at: Point })
  | LabelMark
  | PictureMark;

/** Many polylines in one style; much cheaper than a mark for each. */
export const lines = (runs: Point[][], style?: Style): Mark => ({ kind: 'lines', runs, ...style });

export const line = (points: Point[], style?: Style): Mark => lines([points], style);

/** Bézier pieces of any degree. */
export const curve = (pieces: Curve[], style?: Style): Mark => ({
  kind: 'curve',
  pieces,
  color: 'accent',
  width: 3.5,
  solid: true,
  ...style,
});

export const arrow = (from: Point, to: Point, style?: Style): Mark => ({
  kind: 'arrow',
  from,
  to,
  width: 2,
  ...style,
});

export const dot = (at: Point, style?: DotStyle): Mark => ({ kind: 'dot', at, ...style });

export const label = (at: Point, text: string, style?: LabelStyle): Mark => ({
  kind: 'label',
  at,
  text,
  ...style,
});

/** A name with its index lowered: P₁₂. */
export const subscripted = (name: string, index: number): string =>
  name + String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);

/** A name with its index raised: P₀¹. */
export const superscripted = (name: string, index: number): string =>
  name + String(index).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+digit]);
