import { gridMarks } from '../../../render/plane/grid.js';
import type { Layer } from './layer.js';
import { continuity, labels } from './lettering.js';
import { basis, construction, curvature, velocity } from './motion.js';
import { bands, curves, ghosts, polygon } from './shape.js';

/** From the bottom up. The curves are always on. */
const LAYERS: Record<string, Layer> = {
  grid: ({ view, scene }) => gridMarks(view, scene.snap),
  influence: (figure) => [...bands(figure), ...ghosts(figure)],
  polygon,
  curvature,
  curves,
  basis,
  construction,
  velocity,
  continuity,
  labels,
};

export const LAYER_NAMES = Object.keys(LAYERS).filter((name) => LAYERS[name] !== curves);

export const figureMarks: Layer = (figure) =>
  Object.entries(LAYERS).flatMap(([name, layer]) =>
    layer === curves || figure.scene.show.includes(name) ? layer(figure) : [],
  );
