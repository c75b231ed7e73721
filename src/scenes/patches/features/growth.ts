// Adding a patch at a free edge, and removing one.
import { pointAt } from '../../../core/curve/bernstein.js';
import { edgeCurve, placeOf, pointId, stripOf, type Edge } from '../../../core/surface/edges.js';
import type { Point } from '../../../core/types.js';
import { add, addScaled, distance, normalize, subtract } from '../../../core/vector.js';
import { dot, lines } from '../../../render/plane/marks.js';
import { contains } from '../../../render/plane/viewport.js';
import type { Actions } from '../../feature.js';
import { allows, countIsFree } from '../../model.js';
import { keptInside } from '../../moves.js';
import { withoutPatch, withPatchAdded } from '../edits.js';
import {
  growingEdges,
  jointsOf,
  selectionOf,
  type PatchesFeature,
  type PatchesFigure,
  type PatchesScene,
} from '../scene.js';
import { pickId } from './net.js';

/** A "+" button's radius, and how near a tap must be to it, in pixels. */
const [RADIUS, REACH] = [11, 18];
// prettier-ignore
const PLUS = [[[-5, 0], [5, 0]], [[0, -5], [0, 5]]];

const canAdd = (scene: PatchesScene): boolean => countIsFree(scene) && allows(scene, 'add');

/** A "+" just outside the middle of each free edge of the selected patch. */
function plusButtons({ scene, viewport }: PatchesFigure): { edge: Edge; pixel: Point }[] {
  if (!canAdd(scene) || selectionOf(scene) === undefined) return [];
  return growingEdges(scene).map((edge) => {
    const [middle, inside] = [0, 1].map((depth) =>
      viewport.toPixel(pointAt(edgeCurve(scene.patches, edge, depth), 0.5)),
    );
    const pixel = addScaled(middle, normalize(subtract(middle, inside)), 30);
    return { edge, pixel: contains(viewport.rect, middle) ? keptInside(viewport, pixel) : pixel };
  });
}

/** The focus, if a point has it, passes to the new patch. */
const adding =
  ({ patches, focused, words }: PatchesFigure, act: Actions<PatchesScene>, edge?: Edge) =>
  (): void =>
    act.edit((scene) => withPatchAdded(scene, edge), {
      say: words.say('added'),
      select: focused && pickId(pointId(patches.length, 1, 1)),
    });

/** The free edge that the focused point lies on, or else the first. */
function nextEdge({ scene, focused }: PatchesFigure): Edge | undefined {
  const { nets, weld } = jointsOf(scene);
  const edges = growingEdges(scene);
  const holds = (edge: Edge): boolean =>
    stripOf(nets, edge).some((id) => weld(id) === weld(focused!.point!));
  return (focused && edges.findLast(holds)) ?? edges[0];
}

export const growth: PatchesFeature = {
  hint: (figure) => !figure.patches.length && canAdd(figure) && figure.words.say('noPatches'),
  overlay: (figure) =>
    (figure.exporting ? [] : plusButtons(figure)).flatMap(({ pixel }) => [
      dot(pixel, { color: 'accent', radius: RADIUS }),
      lines(
        PLUS.map((bar) => bar.map((end) => add(pixel, end))),
        { color: 'paper', width: 2 },
      ),
    ]),
  press(figure, press, act) {
    const plus = plusButtons(figure).find(({ pixel }) => distance(pixel, press.pixel) < REACH);
    return (
      (plus || (!figure.patches.length && canAdd(figure))) && {
        tap: adding(figure, act, plus?.edge),
      }
    );
  },
  tools: {
    add(figure, act) {
      const edge = nextEdge(figure);
      const run = (!!edge || !figure.patches.length) && adding(figure, act, edge);
      const keys = [{ keys: 'A', help: 'add', run } as const];
      return (
        countIsFree(figure) && {
          kind: 'button',
          label: figure.words.say('addPatch'),
          run,
          idle: !run,
          keys,
        }
      );
    },
    remove({ scene, focused, words: { say } }, act) {
      const selection = selectionOf(scene);
      const patch = selection ?? (focused && placeOf(focused.point!)[0]);
      const run =
        patch !== undefined &&
        ((): void => {
          act.edit((now) => withoutPatch(now, patch), {
            say: say('removed', say('patchNumber', patch + 1)),
          });
          // The button goes away with its job, so the focus returns to the figure.
          if (!focused) act.select();
        });
      const keys = [{ keys: 'Delete', help: 'remove', run } as const];
      if (!countIsFree(scene)) return false;
      return selection === undefined
        ? { kind: 'unseen', keys }
        : { kind: 'button', icon: 'bin', label: say('remove'), run, place: 'chips', keys };
    },
  },
};
