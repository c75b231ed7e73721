import type { Span } from '../../../core/spline/span.js';
import type { Curve } from '../../../core/types.js';
import type { Mark, Style } from '../../../render/plane/marks.js';
import type { Words } from '../../../strings/words.js';
import type { Handle } from '../../shared/handles.js';
import type { SplineScene } from '../scene.js';

/** Says whether the point with this index has room for its handles and labels. */
export type IsNear = (index: number) => boolean;

/** One way to make a curve from the scene's points. Only `style` and `spans` are needed. */
export interface Kind {
  /** Width and dashes tell the kinds apart where colour cannot. */
  style: Style;
  spans(scene: SplineScene): Span[];
  /** Every point moves every piece, even where the change is lost in rounding. */
  global?: boolean;
  /** It is the natural spline until it is edited, so it may lie exactly on another such kind. */
  twin?: boolean;
  /** It is one curve, cut into spans only to be drawn. */
  unbroken?: boolean;
  /** The names of the controls that act on it. */
  tools?: string[];
  /** Its control polygon is on unless the author chooses the layers. */
  needsPolygon?: boolean;
  /** The control polygon that leaves each point, if that is not the span with the point's index. */
  polygons?(scene: SplineScene): (Curve | undefined)[];
  /** For each join, the indices of its two spans and its point, if spans do not simply follow one another. */
  joins?(scene: SplineScene): number[][];
  /** What the readout says after its name. */
  notes?(scene: SplineScene, words: Words): (string | false)[];
  /** What can be dragged beside the points. */
  handles?(scene: SplineScene, isNear: IsNear, words: Words): Handle<SplineScene>[];
  /** What is drawn beside the curve. */
  marks?(scene: SplineScene, isNear: IsNear): Mark[];
}
