import { hullFaces } from '../../../core/surface/hull.js';
import type { SpaceMark } from '../../../render/space/marks.js';
import { strokes } from '../../space/strokes.js';
import type { SurfaceFeature } from '../scene.js';
import { perShape, shapeOf } from '../shape.js';

/** Wrapping more points than this would stall a drag. */
const MOST_POINTS = 1000;

export const hull: SurfaceFeature = {
  name: 'hull',
  applies(scene) {
    const { net } = shapeOf(scene).surface;
    const count = net.length * net[0].length;
    return count > 2 && count <= MOST_POINTS;
  },
  content: (figure) => shapeOf(figure).surface.net.flat(),
  solids: perShape(({ surface }): SpaceMark[] => {
    const faces = hullFaces(surface.net.flat());
    const edges = faces.map((face) => [...face, face[0]]);
    return [
      { kind: 'faces', faces, color: 4, opacity: 0.1 },
      strokes(edges, 4, 1.25, { behind: 0.15 }),
    ];
  }),
};
