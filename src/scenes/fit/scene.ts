import type { Curve } from '../../core/types.js';
import type { Feature, Figure } from '../feature.js';
import type { PlaneScene } from '../plane/scene.js';

export const METHODS = ['four-point', 'least-squares', 'piecewise'] as const;

export type FitMethod = (typeof METHODS)[number];

/** A result whose control points were moved. It shows while the settings are those named in `of`. */
export interface EditedFit {
  of: string;
  pieces: Curve[];
}

/** Its `points` are the stroke. */
export interface FitScene extends PlaneScene {
  /** Where the four-point fit samples the stroke, as shares of its length. */
  shares: number[];
  edits: EditedFit[];
  method: FitMethod;
  degree: number;
  step: number;
  /** Null for 1% of the stroke's size. */
  tolerance: number | null;
  /** How long the step has shown while playing, in steps. */
  waited: number;
  isDrawing: boolean;
  /** The Draw switch: no touch scrolls the page. Null leaves it on only while there is no stroke. */
  claimsTouch: boolean | null;
  /** A tap has drawn nothing, and no edit has followed. */
  wasTapped: boolean;
}

export type FitFeature = Feature<FitScene>;
export type FitFigure = Figure<FitScene>;

/** In pixels: how near a loop must end to its start, and an end point stay to the stroke. */
export const NEAR = 10;
