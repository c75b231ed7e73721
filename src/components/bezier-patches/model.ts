import { parsePatches } from '../../core/formats/patches.js';
import type { Join } from '../../core/surface/move.js';
import { checkNets } from '../../core/surface/net.js';
import type { Net } from '../../core/types.js';
import { patches, space } from '../../strings/sections.js';
import { choice, data, number, optional, setting } from '../shared/scene/fields.js';
import type { Model } from '../shared/scene/model.js';
import { spaceFields, spaceInitial, type SpaceScene } from '../shared/space/model.js';
import { fourPatches, presets } from './presets.js';

export interface PatchesScene extends SpaceScene {
  patches: Net[];
  join: Join;
  explode: number;
  /** An index past the last patch counts as none, since undo can take a patch away. */
  selectedPatch: number | null;
}

export const JOINS = ['c1', 'g1', 'c0'] as const;
export const TOOLS = ['join', 'smooth', 'explode', 'patch', 'add', 'remove'];
const EASY_CELLS = 100_000;
const LAYERS = ['surface', 'net', 'seams', 'wireframe', 'zebra'];

function readPatches(value: unknown): Net[] {
  if (typeof value === 'string') return parsePatches(value);
  checkNets(value);
  return value.map((net) => net.map((row) => row.map((point) => [...point])));
}

export const selectionOf = ({ patches, selectedPatch }: PatchesScene): number | undefined =>
  selectedPatch !== null && selectedPatch < patches.length ? selectedPatch : undefined;

/** Taps and keys, too, do only what the controls offer: an exercise is not solved by pressing S. */
export const offers = ({ controls }: PatchesScene, tool: string): boolean =>
  controls?.includes(tool) ?? true;

/** A large model lowers the default density, so that it turns freely without a graphics card. */
function settle(scene: PatchesScene, given: Partial<PatchesScene>): PatchesScene {
  if (!given.patches || given.density || scene.density !== spaceInitial.density) return scene;
  const density = Math.floor(Math.sqrt(EASY_CELLS / scene.patches.length));
  return { ...scene, density: Math.min(scene.density, density) };
}

export const model: Model<PatchesScene> = {
  tag: 'bezier-patches',
  strings: { patches, space },
  layers: LAYERS,
  fields: {
    ...spaceFields(LAYERS, TOOLS),
    patches: data(readPatches),
    join: setting(choice(JOINS, { free: 'c0' })),
    explode: setting(number(0, 1)),
    selectedPatch: setting(optional(number(0, Infinity, true))),
  },
  initial: {
    ...spaceInitial,
    show: ['surface', 'net', 'seams'],
    patches: fourPatches(),
    join: 'c1',
    explode: 0,
    selectedPatch: null,
  },
  presets,
  read: (text) => ({ patches: parsePatches(text) }),
  settle,
  count: ({ patches }) => patches.length,
};
