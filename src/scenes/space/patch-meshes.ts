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
export function toOBJ(all: { net: Net; weights?: number[][] }[], density: number): string {
  const isCurve = (net: Net): boolean => net.length < 2 || net[0].length < 2;
  const patches = all.filter(({ net }) => !isCurve(net));
  const mesh = tessellate(
    patches.map(({ net }) => net),
    Math.min(density, maxDensity(patches.length)),
    patches.map(({ weights }) => weights),
  );
  return meshToObj(mesh) + netsToObj(all.map(({ net }) => net).filter(isCurve));
}

/** `countOf` gives the number of patches. */
export const density = <S extends SpaceScene>(
  countOf: (scene: S) => number,
): Feature<S, SpaceView> => ({
  tools: {
    density({ scene, words }, act) {
      const name = words.say('density');
      const most = maxDensity(countOf(scene));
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
        // Only the mesh's lines or points show what it does.
        lesser: !scene.show.some((name) => name === 'wireframe' || name === 'points'),
      };
    },
  },
});
