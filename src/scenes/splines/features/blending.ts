// The blending functions of the kinds other than the B-spline.
import { boxOf } from '../../../core/box.js';
import { pointAt } from '../../../core/curve/bernstein.js';
import { basisMarks } from '../../features/basis-plot.js';
import { remembered } from '../../remembered.js';
import { stepped } from '../../steps.js';
import { pointBlends } from '../kinds/blends.js';
import { KINDS } from '../kinds/table.js';
import { hasCurve, leadPlace, leadSpans, rangeOf, spansOf } from '../measure.js';
import { isCrowded, leadOf, shapeOf, type SplineFeature, type SplineScene } from '../scene.js';
import { ALONG_U, axisMarks } from './axis.js';

export const blendsOf = remembered((scene: SplineScene, name: string) => {
  const kind = KINDS[name];
  const { min, max } = rangeOf(spansOf(scene, name));
  return (kind.blends?.(scene) ?? pointBlends(scene, kind, spansOf(scene, name))).map((blend) => {
    const samples = blend.pieces.flatMap((piece) =>
      stepped(piece[2] ? 16 : 1, (t) => pointAt(piece, t)),
    );
    // A closed spline's function may have a part at each end, and is zero between them.
    return {
      ...blend,
      graph: samples[0]
        ? samples
        : [
            [min, 0],
            [max, 0],
          ],
    };
  });
}, shapeOf);

export const blending: SplineFeature = {
  name: 'basis',
  applies: (scene) => hasCurve(scene) && leadOf(scene) !== 'b-spline' && !isCrowded(scene),
  usesT: true,

  panel({ scene, words }) {
    const name = leadOf(scene);
    const blends = blendsOf(scene, name);
    const { u, span, local } = leadPlace(scene);
    const functions = blends.map((blend) => {
      const piece = blend.pieces.find(([[from]]) => from === span.from);
      return { ...blend, value: piece && pointAt(piece, local)[1] };
    });
    const box = boxOf(blends.flatMap(({ graph }) => graph));
    const [low, high] = [Math.min(0, box[0][1]), Math.max(1, box[1][1])];
    const { min, max } = rangeOf(leadSpans(scene));
    const stops = KINDS[name].scheme
      ? stepped(max, (share) => Math.round(share * max))
      : [min, ...leadSpans(scene).map(({ to }) => to)];
    return {
      ...ALONG_U,
      name: 'blending',
      title: `${words.say('basis')}: ${words.name(name)}`,
      box: [
        [min, low],
        [max, high],
      ],
      marks: (view) => [
        ...axisMarks([...new Set(stops)], view, words, low),
        ...basisMarks(functions, u, [low, high]),
      ],
    };
  },
};
