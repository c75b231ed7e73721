import { gaussianCurvature } from '../../../core/surface/evaluate.js';
import { isSurface, type Geometry, type SurfaceFeature } from '../scene.js';
import { perShape } from '../shape.js';
import { colourMap, gridOver, scaledTo, stepsFor } from './colour-map.js';

const curvatureMap = perShape(({ pieces, size }) => {
  const grids = pieces.map(({ net, weights }) =>
    gridOver(stepsFor(pieces, 20), (s, t) => gaussianCurvature(net, s, t, weights)),
  );
  const sizes = grids
    .flat(2)
    .map(Math.abs)
    .sort((a, b) => a - b);
  // The top tenth may run off the scale: one sharp spot would otherwise wash out the rest.
  const typical = sizes[Math.floor(0.9 * sizes.length)];
  return scaledTo(+Math.max(typical, 0.1 / (size || 1) ** 2).toPrecision(1), grids);
});

export function bendOf(scene: Geometry): 'unbent' | 'domed' | 'saddled' | 'mixed' {
  const values = curvatureMap(scene).grids.flat(2);
  const [domed, saddled] = [1, -1].map((sign) => values.some((value) => sign * value > 1e-6));
  return domed ? (saddled ? 'mixed' : 'domed') : saddled ? 'saddled' : 'unbent';
}

export const curvature: SurfaceFeature = {
  ...colourMap('curvature', curvatureMap, ({ words }, most) => ({
    title: words.say('curvatureLegend'),
    ticks: [-most, 0, most],
  })),
  applies: isSurface,
};
