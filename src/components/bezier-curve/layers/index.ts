import { gridMarks } from '../../../render/plane/grid.js';
import { dot, type Mark } from '../../../render/plane/marks.js';
import { followsT, pointOf, stroke, type Figure, type Layer } from '../figure.js';
import { LAYERS, type LayerName } from '../model.js';
import { weightMarks } from '../weights.js';
import { construction, halfOf, split } from './construction.js';
import { curvature, tangent, velocity } from './differential.js';
import { bounds, ghosts, hull, labels, polygon, samples, stringArt } from './shape.js';

/** `basis` and `table` draw nothing in the figure itself. */
const layers: Partial<Record<LayerName, Layer>> = {
  grid: ({ viewport, snap }) => gridMarks(viewport, snap),
  hull,
  bounds,
  'string-art': stringArt,
  curvature,
  polygon,
  weights: weightMarks,
  split,
  samples,
  construction,
  tangent,
  hodograph: velocity,
  labels,
};

/** While a construction shows, the curve is traced as far as t and pale beyond. */
const curve: Layer = (figure) => {
  const { show, viewport } = figure;
  if (!show.includes('construction') || show.includes('split')) return [stroke(figure, viewport)];
  return [
    stroke(figure, viewport, { opacity: 0.35 }),
    stroke(halfOf(figure, 0), viewport, { solid: false }),
  ];
};

/** The whole drawing, from the back to the front. Dots go over every line. */
export function marksOf(figure: Figure): Mark[] {
  const draw = (names: readonly LayerName[]): Mark[] =>
    names.flatMap((name) => (figure.show.includes(name) && layers[name]?.(figure)) || []);
  if (figure.points.length < 2) return draw(figure.points[0] ? ['grid', 'labels'] : ['grid']);
  const overCurve = LAYERS.indexOf('split');
  return [
    ...draw(LAYERS.slice(0, overCurve)),
    ...curve(figure),
    ...draw(LAYERS.slice(overCurve)),
    ...ghosts(figure),
    ...(followsT(figure) ? [dot(pointOf(figure), { radius: 6 })] : []),
  ].sort((a, b) => +(a.kind === 'dot') - +(b.kind === 'dot'));
}
