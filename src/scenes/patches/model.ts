import { readPatches } from '../../core/formats/patches.js';
import { checkNets } from '../../core/surface/net.js';
import type { Net } from '../../core/types.js';
import { patches } from '../../strings/patches.js';
import { space } from '../../strings/space.js';
import { when } from '../feature.js';
import { choice, data, number, optional, setting, trace, type Notify } from '../fields.js';
import { spaceModel } from '../space/model.js';
import { density, densityField } from '../space/patch-meshes.js';
import type { SpaceView } from '../space/scene.js';
import { explode } from './features/explode.js';
import { files } from './features/files.js';
import { followers } from './features/followers.js';
import { growth } from './features/growth.js';
import { join } from './features/join.js';
import { net, netLayer } from './features/net.js';
import { seams } from './features/seams.js';
import { selection } from './features/selection.js';
import { summary } from './features/summary.js';
import { surface, wireframe, zebra } from './features/surface.js';
import { fourPatches, presets } from './presets.js';
import { JOINS, type PatchesScene } from './scene.js';

const EASY_CELLS = 100_000;
const DENSITY = 24;

function readNets(value: unknown, notify?: Notify): Net[] {
  if (typeof value === 'string') {
    const { patches, notices } = readPatches(value);
    notify?.(notices);
    return patches;
  }
  checkNets(value);
  return value.map((net) => net.map((row) => row.map((point) => [...point])));
}

export const patchesModel = spaceModel<PatchesScene>({
  tag: 'bezier-patches',
  strings: { patches, space },
  features: [
    summary,
    ...when<PatchesScene, SpaceView>(
      (scene) => scene.patches.length > 0,
      surface,
      netLayer,
      wireframe,
      seams,
      zebra,
      net,
      followers,
      join,
      explode,
      selection,
    ),
    growth,
    density((scene) => scene.patches.length),
    files,
  ],
  chips: () => ['net', 'seams', 'zebra'],
  fields: {
    density: densityField,
    patches: data(readNets),
    join: setting(choice(JOINS, { free: 'c0' })),
    explode: setting(number(0, 1)),
    selectedPatch: setting(optional(number(0, Infinity, true))),
    joints: trace(),
  },
  initial: {
    show: ['surface', 'net', 'seams'],
    density: DENSITY,
    patches: fourPatches(),
    join: 'c1',
    explode: 0,
    selectedPatch: null,
    joints: null,
  },
  presets,
  read: readPatches,
  // A large model lowers the default density, so that it turns freely without a graphics card.
  settle(scene, given) {
    if (!given.patches || given.density || scene.density !== DENSITY) return scene;
    const cells = Math.floor(Math.sqrt(EASY_CELLS / scene.patches.length));
    return { ...scene, density: Math.min(DENSITY, cells) };
  },
  count: ({ patches }) => patches.length,
});
