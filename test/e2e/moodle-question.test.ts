// Drag questions, in the markup that Moodle gives a Cloze question.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attemptMarkup, bankOf } from '../support/bank.js';
import { axeViolations } from '../support/pages.js';
import { useSite } from '../support/site.js';

const site = useSite();

// The raised polygon is P₀, (2, 2), (4, 2), P₂.
const SOURCE = '<bezier-exercise task="elevate" points="0,0 3,3 6,0"></bezier-exercise>';

async function show(markupOf, width = 900) {
  const { xml, questions } = await bankOf(SOURCE, { variants: 1 });
  const [question] = questions;
  for (const [name, text] of Object.entries(question.files)) {
    const type = name.endsWith('.js') ? 'text/javascript' : 'image/svg+xml';
    site.routes[`/files/${name}`] = (_, response) =>
      response.setHeader('content-type', type).end(text);
  }
  const page = await site.show(
    `<main><h1>Quiz</h1><form onsubmit="alert()">${markupOf((...rest) => attemptMarkup(question, '/files/', ...rest))}</form></main>`,
    (page) => page.setViewport({ width, height: 1400 }),
  );
  /** Where a point of the plane is in the window, going by the given points that the picture shows. */
  const toClient = await page
    .$eval('img', (img) => img.getBoundingClientRect().toJSON())
    .then(({ x, y, width }) => {
      const svg = Object.values(question.files).find((text) => text.startsWith('<svg'));
      const dots = [...svg.matchAll(/<circle cx="(.*?)" cy="(.*?)"/g)].map(([, x, y]) => [+x, +y]);
      const [left, right] = [Math.min, Math.max].map((pick) => pick(...dots.map(([x]) => x)));
      const bottom = Math.max(...dots.map(([, y]) => y));
      const [unit, scale] = [(right - left) / 6, width / /width="(\d+)"/.exec(svg)[1]];
      return ([u, v]) => [x + scale * (left + unit * u), y + scale * (bottom - unit * v)];
    });
  const values = () => page.$$eval('input', (boxes) => boxes.map(({ value }) => value));
  return { page, question, xml, toClient, values };
}

async function centreOf(handle) {
  const { x, y, width, height } = await handle.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function drag(page, handle, to) {
  await page.mouse.move(...(await centreOf(handle)));
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await page.mouse.up();
}

const rightPlaces = ({ boxes }) =>
  boxes.flatMap((_, i) => (i % 2 ? [] : [[+boxes[i].written, +boxes[i + 1].written]]));

for (const width of [900, 320]) {
  test(`dragging fills a question’s own boxes with an answer that is marked right, at ${width} px`, async () => {
    const { page, question, xml, toClient, values } = await show((one) => one() + one(), width);
    const places = rightPlaces(question);
    assert.ok(places.some((place) => `${place}` === '2,2'));
    const handles = await page.$$('.que:first-child button');
    assert.equal(handles.length, places.length);
    for (const [i, handle] of handles.entries()) await drag(page, handle, toClient(places[i]));
    const typed = await values();
    assert.ok(
      question.boxes.every((box, i) => typed[i] && box.accepts(typed[i])),
      `${typed}`,
    );
    assert.equal(typed.slice(question.boxes.length).join(''), '');
    const isXml = (xml) =>
      !new DOMParser().parseFromString(xml, 'text/xml').querySelector('parsererror');
    assert.ok(await page.evaluate(isXml, xml));
    assert.deepEqual(page.complaints, []);
    await page.close();
  });
}

test('keys move a point, and typing moves its handle', async () => {
  const { page, toClient, values } = await show((one) => one());
  await page.type('input', '1,5');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1');
  const handle = await page.$('button');
  const [at, wanted] = [await centreOf(handle), toClient([1.5, 1])];
  assert.ok(Math.hypot(at[0] - wanted[0], at[1] - wanted[1]) < 1.5, `${at} is not ${wanted}`);
  await handle.press('ArrowUp');
  assert.deepEqual((await values()).slice(0, 2), ['1.5', '1.1']);
  // Moodle labels the boxes itself.
  assert.deepEqual(
    (await axeViolations(page)).filter((found) => !found.startsWith('label:')),
    [],
  );
  await page.close();
});

test('review shows the answer that was given, and takes no other', async () => {
  const { page, toClient, values } = await show((one) => one(['4', '1'], 'readonly'));
  const handle = await page.$('button');
  await drag(page, handle, toClient([1, 2]));
  const [at, wanted] = [await centreOf(handle), toClient([4, 1])];
  assert.ok(Math.hypot(at[0] - wanted[0], at[1] - wanted[1]) < 1.5);
  assert.equal((await values()).join(''), '41');
  await page.close();
});
