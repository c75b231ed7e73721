// The mesh that stands in for the surface.
import type { SurfaceFeature } from '../scene.js';
import { patchesOf } from './the-surface.js';

export const wireframe: SurfaceFeature = {
  name: 'wireframe',
  solids: (figure) =>
    patchesOf(figure).map((patch) => ({
      kind: 'wireframe',
      ...patch,
      color: 'ink',
      width: 1,
      opacity: 0.45,
    })),
};

export const points: SurfaceFeature = {
  name: 'points',
  solids: (figure) =>
    patchesOf(figure).map((patch) => ({ kind: 'samples', ...patch, color: 'ink', width: 3.5 })),
};
