// The choice of times, and a bar on which to drag them.
import { dot, label, line } from '../../../render/plane/marks.js';
import { roundStep } from '../../../render/plane/viewport.js';
import type { Times } from '../../../core/spline/times.js';
import { pointName } from '../../features/names.js';
import { movePoint } from '../edits.js';
import { KINDS } from '../kinds/table.js';
import { durationOf, spansOf } from '../measure.js';
import { isCrowded, shownKinds, type SplineFeature, type SplineScene } from '../scene.js';
import { between, meanDuration } from '../timing.js';
import { ALONG_U, axisMarks } from './axis.js';

const timedKind = (scene: SplineScene): string | undefined =>
  shownKinds(scene).find((name) => KINDS[name].timed);

/** As the curve has them, since Catmull–Rom's may come from `alpha`. */
function timesShown(scene: SplineScene): number[] {
  const spans = spansOf(scene, timedKind(scene)!);
  return [spans[0].from, ...spans.map(({ to }) => to)];
}

export const times: SplineFeature = {
  applies: (scene) => !!timedKind(scene),
  tools: {
    times({ times, kinds, closed, readonly, words }, act) {
      const usesAlpha = kinds.includes('catmull-rom');
      const value = Array.isArray(times) ? 'listed' : (times ?? (usesAlpha ? 'α' : 'uniform'));
      const names = [
        usesAlpha ? 'α' : value,
        'uniform',
        'centripetal',
        'chord',
        closed ? value : 'x',
        value,
      ];
      const name = words.say('times');
      const labelOf = (choice: string): string =>
        choice[1] ? words.name(choice === 'chord' ? 'chordal' : choice) : choice;
      return {
        kind: 'choice',
        name,
        value,
        options: [...new Set(names)].map((choice) => ({
          value: choice,
          label: `${name}: ${labelOf(choice)}`,
        })),
        set:
          !readonly &&
          ((choice) => act.change({ times: choice === 'α' ? null : (choice as Times) })),
        place: 'chips',
        lesser: readonly || !times,
      };
    },
  },
};

export const timeline: SplineFeature = {
  name: 'timeline',
  usesT: true,
  applies(scene) {
    const kind = timedKind(scene);
    const spans = kind && !isCrowded(scene) ? spansOf(scene, kind) : [];
    return spans.length > 0 && spans.every(durationOf);
  },

  panel({ scene, points, t, words }) {
    const list = timesShown(scene);
    const [first, last] = [list[0], list.at(-1)!];
    const now = first + t * (last - first);
    return {
      ...ALONG_U,
      name: 'timeline',
      title: words.say('timeline'),
      height: 96,
      box: [
        [first, 0],
        [last, 1],
      ],
      marks: (view) => [
        ...axisMarks(list, view, words),
        line(
          [
            [first, 0],
            [now, 0],
          ],
          { color: 'accent', width: 4 },
        ),
        ...[first, last].map((time) => dot([time, 0], { color: 'muted', radius: 3 })),
        ...list.flatMap((time, i) => {
          const room = view.toPixel([time, 0])[0] - view.toPixel([list[i - 1] ?? -Infinity, 0])[0];
          return room < 20
            ? []
            : label([time, 0], pointName(scene, i % points.length), {
                math: true,
                size: 14,
                offset: [0, -17],
              });
        }),
      ],
    };
  },

  // The first and last time hold the bar still.
  handles({ scene, points, words }) {
    const list = timesShown(scene);
    return list.slice(1, -1).map((time, before) => {
      const index = before + 1;
      return {
        id: `time${index}`,
        at: [time, 0],
        panel: 'timeline',
        axes: ['u'],
        step: roundStep((list.at(-1)! - list[0]) / 100),
        color: 'ink',
        radius: 5,
        shape: 'diamond',
        name: () => `${words.say('timeline')}: ${pointName(scene, index)}`,
        move: ([to]) =>
          scene.times === 'x'
            ? movePoint(scene, index, [to, points[index][1]])
            : {
                times: list.with(
                  index,
                  between(to, list[before], list[index + 1], meanDuration(scene)),
                ),
              },
      };
    });
  },
};
