import type { Sheet } from '../render/plane/shapes.js';
import { toSheet } from '../render/plane/sheet.js';
import type { Projection } from '../render/plane/viewport.js';
import { flattenSpace } from '../render/space/flatten.js';
import { sheetsOf } from './drawing.js';
import type { Layout } from './layout.js';
import type { DrawnScene } from './scene-model.js';
import type { SpaceScene, SpaceView } from './space/scene.js';
import { solidsOf } from './space/staging.js';

/** The whole drawing with no browser. Solids, which only a canvas can paint, are flattened. */
export function stillSheets(layout: Layout<DrawnScene, Projection>): Sheet[] {
  if (!('camera' in layout.figure)) return sheetsOf(layout);
  const inSpace = layout as unknown as Layout<SpaceScene, SpaceView>;
  const { viewport, density } = inSpace.figure;
  return [
    toSheet([], viewport, flattenSpace(solidsOf(inSpace), viewport, density)),
    ...sheetsOf(layout),
  ];
}
