import { project } from '../curve/rational.js';
import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { lerp } from '../vector.js';
import {
  defineBSpline,
  findSpan,
  type BSpline,
  type BSplineOptions,
  type NurbsOptions,
} from './knots.js';
import { weightOf, type Span } from './span.js';

/** Every level of de Boor's construction at `t`, from the active control points to the point. */
export function deBoor(spline: BSpline, t: number): Point[][] {
  const { degree, knot, control } = spline;
  const span = findSpan(spline, t);
  const levels = [Array.from({ length: degree + 1 }, (_, i) => control(span - degree + i))];
  for (let size = degree; size > 0; size--) {
    const above = levels[levels.length - 1];
    levels.push(
      above.slice(1).map((next, i) => {
        const low = knot(span + i + 1 - size);
        return lerp(above[i], next, (t - low) / (knot(span + i + 1) - low));
      }),
    );
  }
  return levels.map((level) => level.map(project));
}

/** The values at `t` of the basis functions, weighted, of control points `span − degree` to `span`. */
export function basis(spline: BSpline, t: number, span = findSpan(spline, t)): number[] {
  const { degree, knot, control } = spline;
  // The Cox–de Boor recurrence: each function of one degree is shared between two of the next.
  let values = [1];
  for (let size = 1; size <= degree; size++) {
    const next = [0];
    values.forEach((value, i) => {
      const low = knot(span + i + 1 - size);
      next[i + 1] = (value * (t - low)) / (knot(span + i + 1) - low);
      next[i] += value - next[i + 1];
    });
    values = next;
  }
  values = values.map((value, i) => value * weightOf(control(span - degree + i)));
  const total = values.reduce((sum, value) => sum + value);
  return values.map((value) => value / total);
}

/** The indices of the knots that start a span which is not empty. */
export function filledSpans({ degree, end, knot }: BSpline): number[] {
  const spans = [];
  for (let span = degree; span < end; span++) if (knot(span) < knot(span + 1)) spans.push(span);
  return spans;
}

/** Sets `target` to the point `share` of the way from `a` to `b`, either of which it may be. */
function mixInto(target: Point, a: Point, b: Point, share: number): void {
  for (let axis = 0; axis < target.length; axis++)
    target[axis] = (1 - share) * a[axis] + share * b[axis];
}

/** The Bézier piece over the span that starts at knot `span`. */
export function pieceOf(spline: BSpline, span: number, isRational: boolean): Span {
  const { degree, knot, control } = spline;
  const from = knot(span);
  const to = knot(span + 1);
  const lifted: Point[] = [];
  for (let i = span - degree; i <= span; i++) lifted.push(control(i).slice());
  // De Boor's triangle, worked in place, leaves the control points with its knot repeated: cut at
  // one end, then at the other.
  for (let size = degree; size > 0; size--) {
    for (let i = 0; i < size; i++) {
      const low = knot(span + i + 1 - size);
      mixInto(lifted[i], lifted[i], lifted[i + 1], (from - low) / (knot(span + i + 1) - low));
    }
  }
  for (let level = 1; level <= degree; level++) {
    for (let i = degree; i >= level; i--)
      mixInto(
        lifted[i],
        lifted[i - 1],
        lifted[i],
        (to - from) / (knot(span + i + 1 - level) - from),
      );
  }
  const weights = isRational ? lifted.map(weightOf) : undefined;
  return { curve: lifted.map(project), weights, from, to };
}

/** A B-spline with weights as rational Bézier pieces, one for each span that is not empty. */
export function nurbs(points: Point[], options: NurbsOptions = {}): Span[] {
  const spline = defineBSpline(points, options);
  return filledSpans(spline).map((span) => pieceOf(spline, span, !!options.weights));
}

/** A B-spline as Bézier pieces. By default it is a uniform cubic: m + 3 points give m pieces. */
export function bSpline(points: Point[], options: BSplineOptions = {}): Curve[] {
  if ((options as NurbsOptions).weights) fail('Weights make the pieces rational: use nurbs().');
  const spline = defineBSpline(points, options);
  return filledSpans(spline).map((span) => pieceOf(spline, span, false).curve);
}
