// As many cubics as it takes to stay within a tolerance.
import { line } from '../../../render/plane/marks.js';
import { isFitted, lengthText, sizeOf, toleranceOf } from '../result.js';
import type { FitFeature, FitScene } from '../scene.js';
import { controlHandles } from './controls.js';
import { inkOf } from './stroke.js';

/** The slider is logarithmic, with so many notches to a factor of ten. */
const NOTCHES = 20;

const notchOf = (tolerance: number): number => Math.round(NOTCHES * Math.log10(tolerance));

const toleranceAt = (notch: number): number => +(10 ** (notch / NOTCHES)).toPrecision(2);

const applies = ({ method }: FitScene): boolean => method === 'piecewise';

export const piecewise: FitFeature = {
  applies,
  handles: controlHandles,
  tools: {
    tolerance(figure, act) {
      const [min, max] = [0.001, 0.1].map((share) => notchOf(share * (sizeOf(figure) || 10)));
      const tolerance = toleranceOf(figure);
      const name = figure.words.say('tolerance');
      return (
        applies(figure) && {
          kind: 'slider',
          name,
          label: name,
          text: lengthText(figure, tolerance),
          value: tolerance > 0 ? notchOf(tolerance) : min,
          min,
          max,
          step: 1,
          set: (notch, done) => act.change({ tolerance: toleranceAt(notch) }, done),
        }
      );
    },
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
