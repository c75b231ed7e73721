import type { Span } from '../../../core/spline/span.js';
import type { Mark, Style } from '../../../render/plane/marks.js';
import type { Words } from '../../../strings/words.js';
import type { Handle } from '../../shared/handles.js';
import type { SplineScene } from '../scene.js';

/** Says whether the point with this index has room for its handles and labels. */
export type IsNear = (index: number) => boolean;

/** One way to make a curve from the scene's points. */
export interface Kind {
  /** Width and dashes tell the kinds apart where colour cannot. */
  style: Style;
  spans(scene: SplineScene): Span[];
  /** Every point moves every piece, even where the change is lost in rounding. */
  global?: boolean;
  /** The indices of the spans that meet at each join, if they do not simply follow one another. */
  joins?(scene: SplineScene): number[][];
  /** What can be dragged beside the points. */
  handles?(scene: SplineScene, isNear: IsNear, words: Words): Handle<SplineScene>[];
  /** What is drawn beside the curve. */
  marks?(scene: SplineScene, isNear: IsNear): Mark[];
}
