import { cube, dolphin, octahedron, sheet, torus } from './cages.js';
import type { SubdivisionScene } from './scene.js';

const SMOOTH = { level: 4, show: ['surface', 'smooth', 'cage', 'stencil'] };

export const presets: Record<string, () => Partial<SubdivisionScene>> = {
  cube,
  octahedron: () => ({ ...octahedron(), scheme: 'loop' }),
  torus: () => ({ ...torus(), camera: [32, 40, 1, 0, 0] }),
  sheet,
  creases: () => ({
    ...cube(),
    ...SMOOTH,
    sharp: [4, 5, 6, 7].map((from) => [from, 4 + ((from + 1) % 4)]),
  }),
  dolphin: () => ({ ...dolphin(), ...SMOOTH, level: 3, camera: [18, 24, 1.05, 0, 0] }),
};
