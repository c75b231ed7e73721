// What every scene of patches has: the density of their meshes, and their OBJ files.
import { meshToObj, netsToObj } from '../../core/formats/write-obj.js';
import { maxDensity, tessellate } from '../../core/surface/tessellate.js';
import type { Net } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import type { Feature } from '../feature.js';
import { number, setting } from '../fields.js';
import type { SpaceScene, SpaceView } from './scene.js';

const [SLIDER_DENSITY, MOST_DENSITY] = [48, 256];

export const densityField = setting(number(1, MOST_DENSITY, true));

/** Patches as a triangle mesh, and curves as they are. */
export function toOBJ(nets: Net[], density: number): string {
  const isCurve = (net: Net): boolean => net.length < 2 || net[0].length < 2;
  const patches = nets.filter((net) => !isCurve(net));
  const mesh = tessellate(patches, Math.min(density, maxDensity(patches.length)));
  return meshToObj(mesh) + netsToObj(nets.filter(isCurve));
}

export const patchMeshes = <S extends SpaceScene>(
  netsOf: (scene: S) => Net[],
): Feature<S, SpaceView> => ({
  tools: {
    density({ scene, words }, act) {
      const name = words.say('density');
      const most = maxDensity(netsOf(scene).length);
      const value = Math.min(scene.density, most);
      return {
        kind: 'slider',
        name,
        label: name,
        text: `${value}`,
        value,
        min: 1,
        max: clamp(SLIDER_DENSITY, value, most),
        step: 1,
        set: (density, done) => act.change({ density } as Partial<S>, done),
        // Only a wireframe shows what it does.
        lesser: !scene.show.includes('wireframe'),
      };
    },
  },
  exports: ({ scene, words }) => [
    { name: 'OBJ', extension: 'obj', write: () => toOBJ(netsOf(scene), scene.density) },
    { name: words.say('exactOBJ'), extension: 'obj', write: () => netsToObj(netsOf(scene)) },
  ],
});
