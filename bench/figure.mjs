// A step of a drag of a cubic, against JSXGraph.
import { mainThreadTime, timeToDraw, withBrowser } from './support/browser.mjs';
import { BODY, FIGURES, POINTS } from './support/cubic.mjs';
import { interleave } from './support/measure.mjs';
import { reportSpeed } from './support/report.mjs';

const STEPS = 150;

const firstDraw = (page, { script, make, isDrawn }) =>
  timeToDraw(page, script, `(${make})(${JSON.stringify(POINTS)})`, isDrawn);

/** Real mouse moves, each in a frame of its own. */
async function dragStep(page, figure) {
  await firstDraw(page, figure);
  const [x, y] = await page.evaluate('handle()');
  const along = (step) => [x + 40 * Math.sin(step / 9), y + 40 - 40 * Math.cos(step / 9)];
  const moves = async () => {
    for (let step = 1; step <= STEPS; step++) await page.mouse.move(...along(step));
  };
  await page.mouse.move(x, y);
  await page.mouse.down();
  await moves();
  const time = await mainThreadTime(page, moves);
  const [endX, endY] = await page.evaluate('handle()');
  const [wantedX, wantedY] = along(STEPS);
  if (Math.hypot(endX - wantedX, endY - wantedY) > 3)
    throw new Error(
      `${figure.script}: the point is at ${[endX, endY]}, not ${[wantedX, wantedY]}.`,
    );
  return time / STEPS;
}

export default () =>
  withBrowser(async (inPage) => {
    const stepOf = (figure) => () => inPage(BODY, (page) => dragStep(page, figure));
    const times = await interleave({ ours: stepOf(FIGURES.ours), peer: stepOf(FIGURES.peer) }, 5);
    reportSpeed('main thread for a drag step, against JSXGraph', times, 3);
  });
