import { space } from '../../strings/space.js';
import { surface } from '../../strings/surface.js';
import { when } from '../feature.js';
import { levelField } from '../features/levels.js';
import {
  choice,
  data,
  flag,
  number,
  option,
  optional,
  passing,
  setting,
  synced,
} from '../fields.js';
import { spaceModel } from '../space/model.js';
import { density, densityField } from '../space/patch-meshes.js';
import type { SpaceView } from '../space/scene.js';
import { construction } from './features/construction.js';
import { curvature } from './features/curvature.js';
import { degree } from './features/degree.js';
import { files } from './features/files.js';
import { frames } from './features/frames.js';
import { hull } from './features/hull.js';
import { influence } from './features/influence.js';
import { isocurves } from './features/isocurves.js';
import { knots } from './features/knots.js';
import { labels } from './features/labels.js';
import { points, wireframe } from './features/mesh.js';
import { handles, net } from './features/net.js';
import { normals } from './features/normals.js';
import { parameters } from './features/parameters.js';
import { pointAtUV } from './features/point-at-uv.js';
import { profile } from './features/profile.js';
import { revolution } from './features/revolution.js';
import { square } from './features/square.js';
import { start } from './features/start.js';
import { summary } from './features/summary.js';
import { sweep } from './features/sweep.js';
import { tangentPlane } from './features/tangent-plane.js';
import { theSurface, zebra } from './features/the-surface.js';
import { HILL, presets } from './presets.js';
import { readDegree, readKnots, readProfile, readRows, readText, readWeights } from './read.js';
import { FRAMES, hasProfile, isBlank, isCurve, isSpline, type SurfaceScene } from './scene.js';
import { notices, settle } from './settle.js';
import { shapeOf } from './shape.js';

export const surfaceModel = spaceModel<SurfaceScene>({
  tag: 'bezier-surface',
  strings: { surface, space },
  features: [
    summary,
    start,
    ...when<SurfaceScene, SpaceView>(
      (scene) => !isBlank(scene),
      parameters,
      theSurface,
      net,
      wireframe,
      points,
      isocurves,
      knots,
      construction,
      tangentPlane,
      frames,
      normals,
      influence,
      hull,
      curvature,
      zebra,
      labels,
      handles,
      profile,
      revolution,
      sweep,
      pointAtUV,
      square,
      degree,

      density((scene) => (isBlank(scene) ? 1 : shapeOf(scene).pieces.length)),
    ),
    files,
  ],
  chips(scene) {
    if (isCurve(scene)) return ['net', 'construction', 'frames', 'hull'];
    if (hasProfile(scene)) return ['net', 'isocurves', 'zebra'];
    return ['net', ...(isSpline(scene) ? ['knots', 'influence'] : ['construction', 'wireframe'])];
  },
  fields: {
    density: densityField,
    net: data(readRows),
    profile: data(readProfile),
    degree: data(readDegree),
    knotsU: data(optional(readKnots)),
    knotsV: data(optional(readKnots)),
    closedU: data(flag),
    closedV: data(flag),
    weights: data(optional(readWeights)),
    angle: synced(number(0, 360)),
    sweepFrame: setting(choice(FRAMES)),
    u: synced(number()),
    v: synced(number()),
    level: levelField,
    autoplay: option(flag),
    headings: passing(),
    rested: passing(),
    isList: passing(),
  },
  initial: {
    show: ['surface', 'net'],
    net: HILL,
    profile: [],
    degree: [3, 3],
    knotsU: null,
    knotsV: null,
    closedU: false,
    closedV: false,
    weights: null,
    angle: 360,
    sweepFrame: 'minimal',
    u: 0.6,
    v: 0.4,
    level: null,
    autoplay: false,
    headings: [1, 1],
    rested: 0,
    isList: false,
  },
  presets,
  read: readText,
  settle,
  notices,
  count: ({ net, profile }) => net.flat().length + profile.length,
});
