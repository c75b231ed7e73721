import { fail } from '../../core/error.js';
import { parseNumbers } from '../../core/formats/number.js';
import { MAX_PATCH_DEGREE } from '../../core/limits.js';
import { checkNet } from '../../core/surface/net.js';
import type { Net } from '../../core/types.js';
import { space, surface } from '../../strings/sections.js';
import { data, flag, listOf, number, option, parseJSON, setting } from '../shared/scene/fields.js';
import type { Model } from '../shared/scene/model.js';
import { spaceFields, spaceInitial, type SpaceScene } from '../shared/space/model.js';
import { degreeOf, withDegree } from './edits.js';
import { LAYERS } from './layers.js';
import { HILL, presets } from './presets.js';
import { readNet, shaped } from './read.js';

export interface SurfaceScene extends SpaceScene {
  /** Empty for a blank scene. */
  net: Net;
  /** In u and in v. It always agrees with a net that has points. */
  degree: number[];
  u: number;
  v: number;
  autoplay: boolean;
}

function readRows(value: unknown): Net {
  const net = typeof value === 'string' ? parseJSON(value || '[]') : value;
  if (Array.isArray(net) && !net.length) return [];
  checkNet(net);
  return net.map((row) => row.map((point) => [...point]));
}

function readDegree(value: unknown): number[] {
  const list = typeof value === 'number' ? [value] : value;
  const degree = listOf(number(0, MAX_PATCH_DEGREE, true), parseNumbers)(list);
  if (!degree.length || degree.length > 2) fail('Expected the degrees in u and v, such as "3 3".');
  return [degree[0], degree.at(-1)!];
}

const layers = Object.keys(LAYERS);

export const model: Model<SurfaceScene> = {
  tag: 'bezier-surface',
  strings: { surface, space },
  layers,
  fields: {
    ...spaceFields(layers, ['play', 'u', 'v', 'degree']),
    net: data(readRows),
    degree: data(readDegree),
    u: setting(number(0, 1)),
    v: setting(number(0, 1)),
    autoplay: option(flag),
  },
  initial: {
    ...spaceInitial,
    show: ['surface', 'net'],
    net: HILL,
    degree: [3, 3],
    u: 0.6,
    v: 0.4,
    autoplay: false,
  },
  presets,
  read: (text) => ({ net: readNet(text) }),
  settle(scene, given) {
    if (!scene.net.length || !(given.net || given.degree)) return scene;
    const net = given.net
      ? shaped(scene.net, scene.degree, !!given.degree)
      : withDegree(scene.net, scene.degree);
    checkNet(net);
    return { ...scene, net, degree: degreeOf(net) };
  },
  count: ({ net }) => net.flat().length,
};
