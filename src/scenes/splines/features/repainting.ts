// A drag in a crowd changes little of the picture, so only that part is painted again.
import { boxOf, type Box } from '../../../core/box.js';
import type { Point } from '../../../core/types.js';
import { add, clamp, subtract } from '../../../core/vector.js';
import type { Actions } from '../../feature.js';
import { KINDS } from '../kinds/table.js';
import { differingSpans } from '../measure.js';
import {
  isCrowded,
  nearIndices,
  shownKinds,
  type SplineFeature,
  type SplineFigure,
  type SplineScene,
} from '../scene.js';

/** The layers in which a move changes nothing far from the pieces that it changes. */
const LOCAL_LAYERS = ['grid', 'influence', 'polygon', 'continuity', 'labels'];

/** Room for the widest stroke or a label, in pixels across and down. */
const MARGIN = [76, 42];

/** All that `figure` draws differently from `other`, apart from text. */
const differences = (figure: SplineFigure, other: SplineFigure): Point[] => [
  ...nearIndices(figure).map((i) => figure.points[i]),
  ...shownKinds(figure).flatMap((name) => [
    ...differingSpans(figure, other, name).flatMap(({ curve }) => curve),
    ...(KINDS[name].handles?.(figure, {} as Actions<SplineScene>) ?? []).map(({ at }) => at),
  ]),
];

/** Corners that, with the margin, hold the dragged point's coordinates, even above a finger. */
function aroundReading({ points, dragged, viewport, pointer, words }: SplineFigure): Point[] {
  const at = points[dragged!.point!];
  const [x, y] = viewport.toPixel(at);
  const half = 4 * words.point(at).length;
  const middle = clamp(x, half, viewport.rect[1][0] - half);
  const beyond = Math.max(0, half + 8 - MARGIN[0]);
  return [
    [middle - beyond, pointer === 'touch' ? y - 22 : y],
    [middle + beyond, y],
  ];
}

export const repainting: SplineFeature = {
  applies: (scene) =>
    isCrowded(scene) &&
    !Array.isArray(scene.ends) &&
    scene.show.every((layer) => LOCAL_LAYERS.includes(layer)),

  changedSince(figure, painted): Box | undefined {
    const isSameDrag =
      figure.dragged?.point !== undefined &&
      figure.dragged.id === painted.dragged?.id &&
      painted.editing &&
      figure.earlier === painted.earlier &&
      figure.points.length === painted.points.length;
    if (!isSameDrag) return;
    const [low, high] = boxOf([
      ...[...differences(figure, painted), ...differences(painted, figure)].map(
        figure.viewport.toPixel,
      ),
      ...[figure, painted].flatMap(aroundReading),
    ]);
    return [subtract(low, MARGIN), add(high, MARGIN)];
  },
};
