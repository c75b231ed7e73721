// Scenes and readings that the tests of the hosts share.
import { TAGS } from '../../src/tags.js';
import { shadowed } from './figures.js';

export const arch = (base) => ({
  tag: 'bezier-curve',
  attributes: { points: '0,0 1,2 3,0', t: '0.25' },
  text: 'An arch',
  base,
});

/** One scene whose values are full of what hosts rewrite. Its points are those of the arch. */
export const awkward = (base) => ({
  ...arch(base),
  attributes: {
    points: 'x (h),y (y)\n0,0\n1,2\n3,0',
    label: 'B(n) > 8-.5 & "$$x$$" </div> www.a.test',
  },
  text: 'Yes (y) or no (n) :-) {{ 1 + 1 }} \\(x\\)',
});

export const everyTag = (base) =>
  TAGS.map((tag) => ({
    tag,
    attributes: tag === 'bezier-exercise' ? { task: 'match', seed: '7' } : { theme: 'dark' },
    text: `A ${tag}`,
    base,
  }));

/** Waits for the nth scene of a tag in a page or frame to render, and describes it. */
export async function sceneIn(frame, tag = 'bezier-curve', index = 0) {
  const found = await frame.waitForFunction(
    (tag, index) => {
      const scene = document.querySelectorAll(tag)[index];
      scene?.scrollIntoView();
      const group = scene?.shadowRoot?.querySelector('[role=group][aria-label]');
      return (
        group && {
          name: group.ariaLabel,
          error: scene.error,
          state: scene.state,
          points: scene.points?.join(' '),
        }
      );
    },
    { polling: 50 },
    tag,
    index,
  );
  return found.jsonValue();
}

/** Drags the curve's second point with the mouse. */
export async function dragPoint(page, frame = page) {
  await shadowed(frame, 'bezier-curve >>> [part~=handle]');
  const handle = (await frame.$$('bezier-curve >>> [part~=handle]'))[1];
  const { x, y } = await handle.clickablePoint();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 30, { steps: 2 });
  await page.mouse.up();
}
