import { mainThreadTime, timeToDraw } from './browser.mjs';

const STEPS = 40;

/** Real mouse moves of one point, each in a frame of its own. */
export async function dragStep(page, tag, properties) {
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
