import { writeMesh } from '../../../core/mesh/obj.js';
import { meshOf } from '../../../core/mesh/subdivide.js';
import { levelAt, shownLevel } from '../levels.js';
import { hasCage, type SubdivisionFeature, type SubdivisionScene } from '../scene.js';

export function toOBJ(scene: SubdivisionScene): string {
  if (!hasCage(scene)) return '';
  const { topology, positions } = levelAt(scene, shownLevel(scene));
  return writeMesh(meshOf(topology, positions));
}

export const files: SubdivisionFeature = {
  exports: ({ scene, words }) => [
    { name: 'OBJ', extension: 'obj', write: () => toOBJ(scene) },
    { name: `OBJ (${words.say('cage')})`, extension: 'obj', write: () => writeMesh(scene) },
  ],
};
