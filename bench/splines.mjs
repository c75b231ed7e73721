// A drag step among 5,000 spline points, against one of the cubic.
import { withBrowser } from './support/browser.mjs';
import { dragStep } from './support/drag.mjs';
import { interleave } from './support/measure.mjs';
import { ms, report } from './support/report.mjs';

const listOf = (at) => Array.from({ length: 5000 }, (_, i) => at(i));
const SHAPES = {
  wave: listOf((i) => [i / 7, 90 * Math.sin(i / 110)]),
  spiral: listOf((i) => [Math.cos, Math.sin].map((turn) => (200 + i) * turn(i / 60))),
};

export default () =>
  withBrowser(async (inPage) => {
    const probe = (tag, properties) => () =>
      inPage(`<${tag} style="width: 700px"></${tag}>`, (page) => dragStep(page, tag, properties));
    const { cubic, ...splines } = await interleave(
      {
        cubic: probe('bezier-curve', {}),
        'natural and Bézier, on a wave': probe('spline-compare', { points: SHAPES.wave }),
        'natural and Bézier, on a spiral': probe('spline-compare', { points: SHAPES.spiral }),
        'B-spline': probe('spline-compare', { points: SHAPES.spiral, kinds: ['b-spline'] }),
      },
      3,
    );
    for (const [name, time] of Object.entries(splines))
      report(`drag step among 5,000 points, against the cubic: ${name}`, time / cubic, {
        atMost: 4,
        detail: `${ms(time)} against ${ms(cubic)}`,
      });
  });
