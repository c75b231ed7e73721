import type { Words } from '../../strings/words.js';
import type { FitScene } from './model.js';
import { cornersOf, editOf, errorOf, lengthText, piecesOf, sizeOf } from './result.js';

export function readoutOf(scene: FitScene, words: Words, isDrawing: boolean): string[] {
  const { say } = words;
  const title = say(scene.method);
  if (isDrawing || !sizeOf(scene)) return [title, say('sampleCount', scene.points.length)];
  const { distance, onStroke } = errorOf(scene);
  const corners = cornersOf(scene).filter(Boolean).length;
  return [
    title,
    say('pieces', piecesOf(scene).length),
    say('errorIs', lengthText(scene, words, distance)),
    say('errorAt', words.point(onStroke)),
    ...(corners ? [say('corners', corners)] : []),
    ...(editOf(scene) ? [say('edited')] : []),
  ];
}

export function descriptionOf(scene: FitScene, words: Words): string {
  const { say, point } = words;
  if (!sizeOf(scene)) return say('hint');
  const ends = [0, -1].map((i) => point(scene.points.at(i)!));
  return say('description', ...ends, readoutOf(scene, words, false).join(', '));
}
