import { boxOf, type Box } from '../../core/box.js';
import { label, line, type Mark } from '../../render/plane/marks.js';
import type { Words } from '../../strings/words.js';
import { jointsOf } from './edits.js';
import { CONTINUITIES, nettedPatches, SEAM_STYLES } from './layers.js';
import { selectionOf, type PatchesScene } from './model.js';

/** Measured continuity is told only with the seams layer on, so that an exercise can ask for it. */
export const tellsSeams = ({ show }: PatchesScene): boolean => show.includes('seams');

/** More seams than this are counted for a screen reader, not listed. */
const MOST_LISTED = 12;

/** "c1" or "C1" as it is printed: C¹. */
export const symbolOf = ([letter, order]: string): string => letter.toUpperCase() + '⁰¹'[+order];

/** The kinds of seam that are showing, each with its count. */
export function seamCounts(scene: PatchesScene): [(typeof CONTINUITIES)[number], number][] {
  const seams = tellsSeams(scene) ? jointsOf(scene).seams : [];
  return CONTINUITIES.flatMap((kind) => {
    const { length } = seams.filter(({ continuity }) => continuity === kind);
    return length ? [[kind, length]] : [];
  });
}

export function seamSummary(scene: PatchesScene, { say }: Words): string {
  if (!tellsSeams(scene) || !scene.patches.length) return '';
  const counts = seamCounts(scene);
  const listed = counts.map(([kind, count]) => `${count} ${symbolOf(kind)}`).join(', ');
  if (counts.length === 1) return say('everySeam', counts[0][1], symbolOf(counts[0][0]));
  return listed ? say('seamCounts', listed) : say('noSeams');
}

export function readoutOf(scene: PatchesScene, words: Words): string[] {
  const { length } = scene.patches;
  const selection = selectionOf(scene);
  return [
    words.say('patchCount', length),
    seamSummary(scene, words),
    selection === undefined
      ? length > 0 &&
        scene.show.includes('net') &&
        !nettedPatches(scene).length &&
        words.say('pickPatch')
      : words.say('patchNumber', selection + 1),
  ].filter((part) => !!part) as string[];
}

export function descriptionOf(scene: PatchesScene, words: Words): string {
  const { say, point } = words;
  const { nets, seams, freeEdges } = jointsOf(scene);
  if (!nets.length) return say('noPatches');
  const degrees = [
    ...new Set(nets.map((net) => say('degreePair', net[0].length - 1, net.length - 1))),
  ];
  const listed = tellsSeams(scene) && seams.length <= MOST_LISTED ? seams : [];
  return [
    say('aboutPatches', nets.length, degrees[1] ? say('mixedDegrees', degrees[0]) : degrees[0]),
    say('aboutExtent', ...boxOf(nets.flat(2)).map((corner) => point(corner))),
    say('aboutEdges', seams.length, freeEdges.length),
    `${readoutOf(scene, words).join(', ')}.`,
    ...listed.map(({ edges: [a, b], continuity }) =>
      say('aboutSeam', a.patch + 1, b.patch + 1, symbolOf(continuity)),
    ),
    tellsSeams(scene) && !scene.readonly ? say('aboutJoin', symbolOf(scene.join)) : '',
  ].join(' ');
}

/** The key to the seams' lines, in pixels, in the lower right corner. All C1 needs none. */
export function legendOf(scene: PatchesScene, [, [right, bottom]]: Box): Mark[] {
  const kinds = seamCounts(scene).map(([kind]) => kind);
  if (kinds.every((kind) => kind === 'C1')) return [];
  return kinds.flatMap((kind, i) => {
    const y = bottom - 18 * (kinds.length - i);
    const { color, width, dashed } = SEAM_STYLES[kind];
    return [
      line(
        [
          [right - 60, y],
          [right - 36, y],
        ],
        { color, width, dash: dashed ? [4, 6] : [] },
      ),
      label([right - 20, y], symbolOf(kind), { offset: [0, 0] }),
    ];
  });
}
