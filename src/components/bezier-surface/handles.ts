import type { Handle } from '../shared/handles.js';
import { pointName } from './annotations.js';
import type { SurfaceScene } from './model.js';

/** A handle's id is its column and row. `marked` is the one whose influence is shown. */
export const netHandles = (scene: SurfaceScene, marked?: string): Handle<SurfaceScene>[] => {
  const { net, degree } = scene;
  return net.flatMap((row, j) =>
    row.map((at, i) => ({
      id: `${i},${j}`,
      at,
      color: 'ink',
      radius: 6,
      // The surface passes through its corners, and through no other control point.
      hollow: !!(i % degree[0] || j % degree[1]),
      ...(`${i},${j}` === marked && { shape: 'diamond', radius: 8, hollow: false }),
      name: () => pointName(net, [i, j]),
      move: (to) => ({ ...scene, net: net.with(j, row.with(i, to)) }),
    })),
  );
};
