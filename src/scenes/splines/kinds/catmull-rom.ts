import { catmullRomSpans } from '../../../core/spline/catmull-rom.js';
import type { Actions } from '../../feature.js';
import type { Slider } from '../../tools.js';
import { isAlone, type SplineFigure, type SplineScene } from '../scene.js';
import { timingOf } from '../timing.js';
import type { Kind } from './kind.js';

const ALPHAS = ['uniform', 'centripetal', 'chordal'] as const;

const slider = (
  figure: SplineFigure,
  act: Actions<SplineScene>,
  field: 'alpha' | 'tension',
  name: string,
): Slider => ({
  kind: 'slider',
  name,
  text: figure.words.number(figure[field], 2),
  typed: true,
  value: figure[field],
  min: 0,
  max: 1,
  step: 0.05,
  set: !figure.readonly && ((value, done) => act.change({ [field]: value }, done)),
  lesser: !isAlone(figure),
  spare: figure.usesT,
});

export const catmullRom: Kind = {
  style: { color: 2, width: 3, dash: [14, 6] },
  timed: true,
  spans: (scene) =>
    catmullRomSpans(scene.points, {
      ...timingOf(scene),
      alpha: scene.alpha,
      tension: scene.tension,
    }),
  notes: ({ alpha, times, tension }, { say, number }) => [
    !times && 2 * alpha in ALPHAS && say(ALPHAS[2 * alpha]),
    tension && `${say('tension')} ${number(tension)}`,
  ],
  tools: {
    alpha: (figure, act) => !figure.times && slider(figure, act, 'alpha', 'α'),
    tension: (figure, act) => ({
      ...slider(figure, act, 'tension', figure.words.say('tension')),
      min: -1,
      // Listed or named times leave α's place in the toolbar free.
      lesser: !isAlone(figure) || !figure.times,
    }),
  },
};
