// One curve of any degree, and the steps by which its parameters settle.
import { pointAt } from '../../../core/curve/bernstein.js';
import { MAX_FIT_DEGREE, STEPS } from '../../../core/fit/least-squares.js';
import { clamp } from '../../../core/vector.js';
import { dot, lines } from '../../../render/plane/marks.js';
import type { Actions } from '../../feature.js';
import { playButton } from '../../features/parameter.js';
import type { Slider, Stepper } from '../../tools.js';
import { isFitted, piecesOf, sizeOf, stepOf } from '../result.js';
import type { FitFeature, FitFigure, FitScene } from '../scene.js';
import { controlHandles } from './controls.js';

const STEPS_A_SECOND = 2;

/** About so many pixels lie between two drawn residuals, at least. */
const RESIDUAL_GAP = 10;

const applies = ({ method }: FitScene): boolean => method === 'least-squares';

function stepSlider({ step, words: { say } }: FitFigure, act: Actions<FitScene>): Slider {
  const set = (to: number, done?: boolean): void => {
    act.pause();
    act.change({ step: clamp(to, 0, STEPS) }, done);
  };
  const run = ({ key }: { key: string }): void => {
    set(step + (key === '.' ? 1 : -1));
    act.say();
  };
  return {
    kind: 'slider',
    name: say('step'),
    text: say('stepIs', step),
    value: step,
    min: 0,
    max: STEPS,
    step: 1,
    set,
    keys: [{ keys: ', .', help: 'slide', run }],
  };
}

function degreeStepper({ degree, words: { say } }: FitFigure, act: Actions<FitScene>): Stepper {
  const change = (by: number): void => {
    act.change({ degree: clamp(degree + by, 1, MAX_FIT_DEGREE) });
    act.say();
  };
  return {
    kind: 'stepper',
    label: say('degree'),
    value: degree,
    down: { name: say('lower'), run: degree > 1 && (() => change(-1)) },
    up: { name: say('raise'), run: degree < MAX_FIT_DEGREE && (() => change(1)) },
    keys: [{ keys: '+ -', help: 'degree', run: ({ key }) => change(key === '+' ? 1 : -1) }],
  };
}

export const leastSquares: FitFeature = {
  applies,
  usesT: true,
  handles: controlHandles,
  tools: {
    play: (figure, act) => applies(figure) && playButton(figure, act),
    step: (figure, act) => applies(figure) && stepSlider(figure, act),
    degree: (figure, act) => applies(figure) && degreeStepper(figure, act),
  },
  onPlay: ({ step }) => ({ step: step % STEPS, waited: 0 }),
  advance({ step, waited }, seconds) {
    const reached = Math.min(STEPS, step + waited + seconds * STEPS_A_SECOND);
    return step < STEPS ? { step: Math.floor(reached), waited: reached % 1 } : undefined;
  },
};

/** From each sample to the point of the curve at its parameter. */
export const residuals: FitFeature = {
  name: 'residuals',
  applies: (scene) => applies(scene) && isFitted(scene),
  marks(figure) {
    const { samples, parameters } = stepOf(figure);
    const room = (1.5 * sizeOf(figure)) / (RESIDUAL_GAP * figure.viewport.pixel);
    const stride = Math.ceil(samples.length / room);
    const runs = samples.flatMap((at, i) =>
      i % stride ? [] : [[at, pointAt(piecesOf(figure)[0], parameters[i])]],
    );
    return [lines(runs, { color: 4 }), ...runs.map(([at]) => dot(at, { color: 4, radius: 2.2 }))];
  },
};
