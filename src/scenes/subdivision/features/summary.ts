// The scheme, and the size of the mesh in words.
import type { MeshScheme } from '../../../core/mesh/schemes.js';
import { faceCount, levelAt, shownLevel } from '../levels.js';
import { hasCage, type SubdivisionFeature, type SubdivisionScene } from '../scene.js';

const SCHEME_NAMES: Record<MeshScheme, string> = {
  'catmull-clark': 'Catmull–Clark',
  loop: 'Loop',
  'loop-warren': 'Loop (Warren)',
};

export const isTriangulated = (scene: SubdivisionScene): boolean =>
  faceCount(levelAt(scene, 0)) > scene.faces.length;

export const blank: SubdivisionFeature = {
  applies: (scene) => !hasCage(scene),
  hint: ({ readonly, words }) => !readonly && words.say('hint'),
  reading: ({ words }) => [words.say('name')],
};

export const summary: SubdivisionFeature = {
  reading: ({ scene, scheme, words: { say } }) => [
    SCHEME_NAMES[scheme],
    isTriangulated(scene) && say('triangulated'),
    say('facesAre', faceCount(levelAt(scene, shownLevel(scene)))),
  ],
  description: ({ scene, faces, show, words: { say, name } }, readout) => [
    `${say('cage')}: ${say('facesAre', faces.length)}. ${say('levelName')} ${shownLevel(scene)}: ${readout}.`,
    show.length && `${say('showGroup')}: ${show.map(name).join(', ')}.`,
  ],
  tools: {
    scheme: ({ scheme, words }, act) => ({
      kind: 'choice',
      name: words.say('scheme'),
      value: scheme,
      options: Object.entries(SCHEME_NAMES).map(([value, label]) => ({ value, label })),
      set: (value) => act.change({ scheme: value as MeshScheme }),
    }),
  },
};
