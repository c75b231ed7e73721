// As many cubics as it takes to stay within a tolerance.
import { line } from '../../../render/plane/marks.js';
import { toleranceSlider } from '../../features/tolerance.js';
import { isFitted, lengthText, sizeOf, toleranceOf } from '../result.js';
import type { FitFeature, FitScene } from '../scene.js';
import { controlHandles } from './controls.js';
import { inkOf } from './stroke.js';

const applies = ({ method }: FitScene): boolean => method === 'piecewise';

export const piecewise: FitFeature = {
  applies,
  handles: controlHandles,
  tools: {
    tolerance: (figure, act) =>
      applies(figure) &&
      toleranceSlider({
        name: figure.words.say('tolerance'),
        text: lengthText(figure, toleranceOf(figure)),
        value: toleranceOf(figure),
        range: [0.001, 0.1].map((share) => share * (sizeOf(figure) || 10)),
        set: (tolerance, done) => act.change({ tolerance }, done),
      }),
  },
};

export const band: FitFeature = {
  name: 'band',
  applies: (scene) => applies(scene) && isFitted(scene) && toleranceOf(scene) > 0,
  marks: ({ scene, points, viewport: { pixel } }) => [
    line(inkOf(points, pixel), {
      color: 'accent',
      opacity: 0.14,
      width: Math.min(4000, (2 * toleranceOf(scene)) / pixel),
    }),
  ],
};
