// A drag step among 5,000 spline points, against one of the cubic.
import { mainThreadTime, timeToDraw, withBrowser } from './support/browser.mjs';
import { interleave } from './support/measure.mjs';
import { ms, report } from './support/report.mjs';

const STEPS = 40;

const listOf = (at) => Array.from({ length: 5000 }, (_, i) => at(i));
const SHAPES = {
  wave: listOf((i) => [i / 7, 90 * Math.sin(i / 110)]),
  spiral: listOf((i) => [Math.cos, Math.sin].map((turn) => (200 + i) * turn(i / 60))),
};

/** Real mouse moves of one point, each in a frame of its own. */
async function dragStep(page, tag, properties) {
  await timeToDraw(page, `/dist/${tag}.js`, '', 'painted.size');
  const figure = await page.$(tag);
  await figure.evaluate((element, given) => Object.assign(element, given), properties);
  await page.evaluate('afterFrame()');
  const pointsOf = () => figure.evaluate((element) => `${element.points}`);
  const [x, y] = await figure.evaluate((element) =>
    element.toClient(element.points[element.points.length >> 1]),
  );
  const moves = async () => {
    for (let step = 1; step <= STEPS; step++)
      await page.mouse.move(x + 40 * Math.sin(step / 9), y + 20 - 20 * Math.cos(step / 9));
  };
  const before = await pointsOf();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await moves();
  const time = await mainThreadTime(page, moves);
  if ((await pointsOf()) === before) throw new Error(`No point of <${tag}> moved.`);
  return time / STEPS;
}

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
