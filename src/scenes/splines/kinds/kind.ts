import type { CubicForm } from '../../../core/spline/forms.js';
import type { Span } from '../../../core/spline/span.js';
import type { CurveScheme } from '../../../core/spline/subdivide.js';
import type { Curve, Point } from '../../../core/types.js';
import type { Color, Style } from '../../../render/plane/marks.js';
import type { Words } from '../../../strings/words.js';
import type { Some } from '../../feature.js';
import type { SplineFeature, SplineScene } from '../scene.js';

/** Two spans that meet, and the index of the point that is at or near their join. */
export interface Joint {
  before: Span;
  after: Span;
  point: number;
}

/** A blending function, with its graph as Bézier pieces. */
export interface Blend {
  color: Color;
  dash?: number[];
  pieces: Curve[];
}

/**
 * One way to make a curve from the scene's points. Only `style` and `spans` are needed. Like a
 * feature, it may have marks, handles and tools of its own.
 */
export interface Kind extends Pick<SplineFeature, 'marks' | 'handles' | 'tools'> {
  /** Width and dashes tell the kinds apart where colour cannot. */
  style: Style & { color: Color; width: number };
  spans(scene: SplineScene): Span[];
  /** It is at each point at the time that `times` gives. */
  timed?: boolean;
  /** Every point moves every piece, even where the change is lost in rounding. */
  global?: boolean;
  /** It is the natural spline until it is edited, so it may lie exactly on another such kind. */
  twin?: boolean;
  /** It is one curve, cut into spans only to be drawn. */
  unbroken?: boolean;
  /** It is a polygon that this scheme refines. */
  scheme?: CurveScheme;
  /** Its control polygon is on unless the author chooses the layers. */
  needsPolygon?: boolean;
  /** The control polygon that leaves each point, if that is not the span with the point's index. */
  polygons?(scene: SplineScene): (Curve | undefined)[];
  /** Where its own handles are, so that the view holds them. */
  reaches?(scene: SplineScene): Point[];
  /** Its joins, if the spans do not simply follow one another. */
  joins?(scene: SplineScene, spans: Span[]): Joint[];
  /** The form in which it gives its cubics, if not Bézier's. */
  form?(scene: SplineScene): CubicForm;
  /** Its blending functions, if the points are not its only inputs. */
  blends?(scene: SplineScene): Blend[];
  /** What the readout says after its name. */
  notes?(scene: SplineScene, words: Words): Some<string>;
}
