import { gridMarks } from '../../../render/plane/grid.js';
import type { Layer } from './layer.js';
import { continuity, labels } from './lettering.js';
import { basis, construction, curvature, velocity } from './motion.js';
import { bands, curves, ghosts, polygon, polygonCorners } from './shape.js';

const curvesAndCorners: Layer = (figure) => [
  ...curves(figure),
  ...(figure.scene.show.includes('polygon') ? polygonCorners(figure) : []),
];

/** From the bottom up. The curves are always on. */
const LAYERS: Record<string, Layer> = {
  grid: ({ view, scene }) => gridMarks(view, scene.snap),
  influence: (figure) => [...bands(figure), ...ghosts(figure)],
  polygon,
  curvature,
  curves: curvesAndCorners,
  basis,
  construction,
  velocity,
  continuity,
  labels,
};

export const LAYER_NAMES = Object.keys(LAYERS).filter((name) => name !== 'curves');

export const figureMarks: Layer = (figure) =>
  Object.entries(LAYERS).flatMap(([name, layer]) =>
    name === 'curves' || figure.scene.show.includes(name) ? layer(figure) : [],
  );
