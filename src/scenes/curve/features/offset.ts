// The curve at a distance, which is no Bézier curve, as cubics within a tolerance.
import { extentOf } from '../../../core/box.js';
import { offsetCurve } from '../../../core/curve/offset.js';
import type { Curve } from '../../../core/types.js';
import { curve, dot } from '../../../render/plane/marks.js';
import { roundStep } from '../../../render/plane/viewport.js';
import { toleranceSlider } from '../../features/tolerance.js';
import { isSearchable } from '../further-fields.js';
import { measured } from '../geometry.js';
import { hasCurve, type CurveFeature, type CurveScene } from '../scene.js';

const COLOR = 4;

/** A round length of about the curve's size, which the defaults and the sliders go by. */
const unitOf = ({ points }: CurveScene): number => roundStep(extentOf(points) / 2 || 1);

const distanceOf = (scene: CurveScene): number => scene.offset ?? unitOf(scene) / 10;

/** A finer one would show nothing more, and could take seconds at a high degree. */
const toleranceOf = (scene: CurveScene): number =>
  Math.max(scene.tolerance ?? unitOf(scene) / 500, unitOf(scene) / 1e4);

const offsetOf = measured((points, weights, distance: number, tolerance: number) =>
  offsetCurve(points, distance, tolerance, weights),
);

const piecesOf = (scene: CurveScene): Curve[] =>
  offsetOf(scene, distanceOf(scene), toleranceOf(scene));

const shows = (scene: CurveScene): boolean =>
  hasCurve(scene) && isSearchable(scene) && scene.show.includes('offset');

export const offset: CurveFeature = {
  name: 'offset',
  applies: isSearchable,
  content: ({ scene }) => piecesOf(scene).flatMap((piece) => [piece[0], piece[3]]),
  marks: ({ scene }) => [
    curve(piecesOf(scene), { color: COLOR, width: 2.2 }),
    ...piecesOf(scene).flatMap((piece) =>
      [0, 3].map((end) => dot(piece[end], { color: COLOR, radius: 3.5 })),
    ),
  ],
  reading: ({ scene, words }) => [words.say('within', piecesOf(scene).length, toleranceOf(scene))],
  tools: {
    distance: ({ scene, words }, act) =>
      shows(scene) && {
        kind: 'slider',
        name: 'd',
        text: words.number(distanceOf(scene)),
        typed: true,
        value: distanceOf(scene),
        min: -unitOf(scene) / 2,
        max: unitOf(scene) / 2,
        step: unitOf(scene) / 100,
        set: (offset, done) => act.change({ offset }, done),
      },
    tolerance: ({ scene, words }, act) =>
      shows(scene) && {
        ...toleranceSlider({
          name: words.say('tolerance'),
          text: words.decimal(toleranceOf(scene)),
          value: toleranceOf(scene),
          range: [unitOf(scene) / 1e4, unitOf(scene) / 10],
          set: (tolerance, done) => act.change({ tolerance }, done),
        }),
        place: 'chips',
        lesser: true,
      },
  },
};
