import { add, lerp } from '../../core/vector.js';
import { subscripted } from '../../render/plane/marks.js';
import { numberField, type Tool } from '../shared/chrome/tools.js';
import type { Handle } from '../shared/handles.js';
import { inserted, removed } from './edits.js';
import type { Figure } from './figure.js';
import type { CurveScene } from './model.js';
import { knobAt, knobsOf, weighted, withKnobAt } from './weights.js';

/** The index of the point whose weight a handle sets; NaN if the handle is not a knob. */
export const knobIndex = ({ id }: Handle<CurveScene>): number => +id.split('w')[1];

export function handlesOf(
  scene: CurveScene,
  figure: Figure,
  edit: (change: (scene: CurveScene) => CurveScene) => void,
): Handle<CurveScene>[] {
  const { points, weights, words, viewport } = figure;
  const inner = points.length > 60 ? { radius: 3.5 } : { hollow: true };
  const weightField = (i: number): Tool[] =>
    weights
      ? [
          numberField(
            words,
            'w',
            weights[i],
            !scene.readonly && ((weight) => edit((now) => weighted(now, i, weight))),
          ),
        ]
      : [];
  return [
    ...points.map((at, i): Handle<CurveScene> => ({
      id: `${i}`,
      at,
      color: points.length > 21 && !scene.show.includes('basis') ? 'muted' : i,
      ...(i % (points.length - 1) ? inner : {}),
      name: () => subscripted('P', i),
      tools: () => weightField(i),
      move: (to) => ({ ...scene, points: points.with(i, to) }),
      remove: () => removed(scene, i),
      add: () =>
        inserted(
          scene,
          i + 1,
          points[i + 1] ? lerp(at, points[i + 1], 0.5) : add(at, [40 * viewport.pixel, 0]),
        ),
    })),
    ...knobsOf(figure).map((i): Handle<CurveScene> => ({
      id: `w${i}`,
      at: knobAt(scene, i),
      color: i,
      shape: 'diamond',
      radius: 6,
      axes: [],
      name: () => words.say('weightIs', `${subscripted('w', i)} = ${words.number(weights![i])}`),
      tools: () => weightField(i),
      move: (to) => withKnobAt(scene, i, to),
    })),
  ];
}
