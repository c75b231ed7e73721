// The result's control points, which the student can move.
import { lines, subscripted } from '../../../render/plane/marks.js';
import { pointName } from '../../features/names.js';
import type { Handle } from '../../handles.js';
import { moveControl } from '../edits.js';
import { cornersOf, isClosed, isFitted, piecesOf } from '../result.js';
import type { FitFeature, FitFigure, FitScene } from '../scene.js';

/** More handles than these could not be told apart, and would slow every frame. */
const MOST_PIECES = 1000;

const isFew = (scene: FitScene): boolean =>
  isFitted(scene) && piecesOf(scene).length <= MOST_PIECES;

/** While the stroke is being edited, its samples are the handles instead. */
export const showsControls = (scene: FitScene): boolean =>
  !scene.show.includes('samples') && isFew(scene);

export function controlHandles(figure: FitFigure): Handle<FitScene>[] {
  const { say } = figure.words;
  const pieces = showsControls(figure) ? piecesOf(figure) : [];
  const hasEnd = (p: number): boolean => p === pieces.length - 1 && !isClosed(figure);
  return pieces.flatMap((piece, p) =>
    piece.slice(0, hasEnd(p) ? undefined : -1).map((at, i): Handle<FitScene> => {
      const hollow = i > 0 && i < piece.length - 1;
      const name = (): string =>
        figure.method === 'piecewise' ? subscripted('P', i) : pointName(figure, i);
      const move: Handle<FitScene>['move'] = (to) => moveControl(figure, p, i, to);
      const handle = { id: `${p}.${i}`, point: 3 * p + i, at, hollow, color: i, name, move };
      if (figure.method !== 'piecewise') return handle;
      const isCorner = !i && cornersOf(figure)[p];
      return {
        ...handle,
        color: isCorner ? 1 : hollow ? 'muted' : 'accent',
        radius: hollow ? 5 : 6.5,
        shape: isCorner ? 'square' : undefined,
        name: () =>
          isCorner || (p && !i)
            ? say(isCorner ? 'corner' : 'join', p + 1)
            : say('ofPiece', name(), p + 1),
      };
    }),
  );
}

export const polygon: FitFeature = {
  name: 'polygon',
  applies: isFew,
  marks: (figure) => [
    figure.method === 'piecewise'
      ? lines(
          piecesOf(figure).flatMap((piece) => [piece.slice(0, 2), piece.slice(-2)]),
          { color: 'muted', width: 1, opacity: 0.7, solid: true },
        )
      : lines(piecesOf(figure), { color: 'muted', dash: [6, 6], opacity: 0.8, solid: true }),
  ],
};
