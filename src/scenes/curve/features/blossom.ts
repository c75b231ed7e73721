// Each point of the construction as a value of the blossom b.
import { lerp } from '../../../core/vector.js';
import { label } from '../../../render/plane/marks.js';
import { hasBlossom } from '../further-fields.js';
import { levelColor, levelsOf } from '../levels.js';
import type { CurveFeature } from '../scene.js';

/** On a narrower stage, in pixels, a label is its parameters alone. */
const NARROW = 480;

export const blossom: CurveFeature = {
  name: 'blossom',
  applies: hasBlossom,
  marks({ scene, points, viewport }) {
    const awayFrom = lerp(points[0], points.at(-1)!, 0.5);
    // The deepest first, since the middle of the figure has the least room.
    return levelsOf(scene)
      .toReversed()
      .flatMap(({ depth, points: level }) =>
        level.map((at, i) => {
          const values = '0'.repeat(level.length - 1 - i) + 't'.repeat(depth) + '1'.repeat(i);
          return label(at, viewport.rect[1][0] < NARROW ? values : `b(${[...values]})`, {
            math: true,
            size: 13,
            color: depth && level[1] ? levelColor(scene, depth) : 'ink',
            awayFrom,
          });
        }),
      );
  },
};
