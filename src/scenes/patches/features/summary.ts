// What the patches are, in words.
import { boxOf } from '../../../core/box.js';
import type { Net } from '../../../core/types.js';
import type { Words } from '../../../strings/words.js';
import { remembered } from '../../remembered.js';
import { jointsOf, selectionOf, symbolOf, type PatchesFeature } from '../scene.js';
import { nettedPatches } from './net.js';
import { seamSummary, tellsSeams } from './seams.js';

/** More seams than this are counted for a screen reader, not listed. */
const MOST_LISTED = 12;

const aboutNets = remembered((nets: Net[], { say, point }: Words): string[] => {
  const [degree, other] = new Set(
    nets.map((net) => say('degreePair', net[0].length - 1, net.length - 1)),
  );
  return [
    say('aboutPatches', nets.length, other ? say('mixedDegrees', degree) : degree),
    say('aboutExtent', ...boxOf(nets.flat(2)).map((corner) => point(corner))),
  ];
});

export const summary: PatchesFeature = {
  reading(figure) {
    const {
      patches,
      show,
      words: { say },
    } = figure;
    const selection = selectionOf(figure);
    return [
      say('patchCount', patches.length),
      seamSummary(figure),
      selection === undefined
        ? patches.length &&
          show.includes('net') &&
          !nettedPatches(figure).length &&
          say('pickPatch')
        : say('patchNumber', selection + 1),
    ];
  },
  description({ scene, words }, readout) {
    const { say } = words;
    const { nets, seams, freeEdges } = jointsOf(scene);
    if (!nets.length) return [say('noPatches')];
    const listed = tellsSeams(scene) && seams.length <= MOST_LISTED ? seams : [];
    return [
      ...aboutNets(nets, words),
      say('aboutEdges', seams.length, freeEdges.length),
      `${readout}.`,
      ...listed.map(({ edges: [a, b], continuity }) =>
        say('aboutSeam', a.patch + 1, b.patch + 1, symbolOf(continuity)),
      ),
      tellsSeams(scene) && !scene.readonly && say('aboutJoin', symbolOf(scene.join)),
    ];
  },
};
