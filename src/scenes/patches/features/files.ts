import { netsToObj } from '../../../core/formats/write-obj.js';
import { toOBJ } from '../../space/patch-meshes.js';
import type { PatchesFeature, PatchesScene } from '../scene.js';

export const meshOBJ = ({ patches, density }: PatchesScene): string =>
  toOBJ(
    patches.map((net) => ({ net })),
    density,
  );

export const files: PatchesFeature = {
  exports: ({ scene, words }) => [
    { name: 'OBJ', extension: 'obj', write: () => meshOBJ(scene) },
    { name: words.say('exactOBJ'), extension: 'obj', write: () => netsToObj(scene.patches) },
  ],
};
