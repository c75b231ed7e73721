// The fitted curve, the choice of method, and what is said of the result.
import { boxOf } from '../../../core/box.js';
import { toPathData } from '../../../core/formats/write-path.js';
import { curve } from '../../../render/plane/marks.js';
import { contains } from '../../../render/plane/viewport.js';
import { withPieces } from '../edits.js';
import {
  cornersOf,
  editOf,
  errorOf,
  isClosed,
  isFitted,
  lengthText,
  piecesOf,
  sizeOf,
} from '../result.js';
import { METHODS, type FitFeature, type FitMethod, type FitScene } from '../scene.js';

export const pathDataOf = (scene: FitScene): string => toPathData(piecesOf(scene), isClosed(scene));

export const fit: FitFeature = {
  content({ scene, points }) {
    if (!isFitted(scene)) return points;
    // Those of a high degree can lie so far out that the stroke would shrink to a speck.
    const box = boxOf(points);
    const controls = piecesOf(scene).flat();
    return [...box, ...controls.filter((at) => contains(box, at, -sizeOf(scene)))];
  },
  marks: (figure) => [isFitted(figure) && curve(piecesOf(figure), { width: 3 })],
  reading(figure) {
    const { say, point } = figure.words;
    const title = say(figure.method);
    if (!isFitted(figure)) return [title, say('sampleCount', figure.points.length)];
    const { distance, onStroke } = errorOf(figure);
    const corners = cornersOf(figure).filter(Boolean).length;
    return [
      title,
      say('pieces', piecesOf(figure).length),
      say('errorIs', lengthText(figure, distance)),
      say('errorAt', point(onStroke)),
      corners && say('corners', corners),
      editOf(figure) && say('edited'),
    ];
  },
  description: ({ scene, points, words: { say, point } }, readout) => [
    sizeOf(scene)
      ? say('description', point(points[0]), point(points.at(-1)!), readout)
      : say('hint'),
  ],
  tools: {
    method({ method, words: { say } }, act) {
      const set = (to: string): void => {
        act.change({ method: to as FitMethod });
        // Each method has control points of its own, and the view would only ever grow to hold them.
        act.refit();
        act.say();
      };
      const next = METHODS[(METHODS.indexOf(method) + 1) % METHODS.length];
      return {
        kind: 'choice',
        name: say('method'),
        value: method,
        options: METHODS.map((value) => ({ value, label: say(value) })),
        spread: true,
        set,
        place: 'chips',
        keys: [{ keys: 'M', help: 'method', run: () => set(next) }],
      };
    },
    refit: ({ scene, selected = { id: '0.0' }, words }, act) =>
      !!editOf(scene) &&
      !scene.readonly && {
        kind: 'button',
        label: words.say('refit'),
        run: () => act.edit(withPieces, { select: selected }),
        place: 'chips',
      },
  },
  exports: ({ scene, words }) => [
    { name: words.say('pathData'), extension: 'txt', write: () => pathDataOf(scene) },
  ],
};
