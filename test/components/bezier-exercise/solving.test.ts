import { expect } from '@open-wc/testing';
import {
  click,
  control,
  countChanged,
  countColor,
  picture,
  drag,
  handles,
  hold,
  press,
  record,
  release,
  settled,
  themeColor,
  touch,
  typeInto,
} from '../../support/browser.js';
import { buttons, drawnPoints, exercise, makeQuestion, push, sceneOf, textOf } from './support.js';

const PLACING = ['match', 'locate', 'elevate', 'continuity', 'seam'];
const KINDS = {
  bezier: 'Bézier curve',
  'b-spline': 'Uniform B-spline',
  natural: 'Natural spline',
  linear: 'Polyline',
};

/** Presses arrows until the current point is as near to `goal` as whole steps can take it. */
async function steer(element, index, goal) {
  const arrows = [
    [0, 'ArrowLeft', 'ArrowRight'],
    [goal.length - 1, 'ArrowDown', 'ArrowUp'],
  ];
  for (const [axis, less, more] of arrows) {
    const miss = () => goal[axis] - element.answer[index][axis];
    if (Math.abs(miss()) < 1e-9) continue;
    const key = miss() > 0 ? more : less;
    const before = miss();
    await press(key);
    const step = before - miss();
    const steps = Math.max(0, Math.round(miss() / step));
    await press(
      ...Array(Math.floor(steps / 5)).fill(`Shift+${key}`),
      ...Array(steps % 5).fill(key),
    );
  }
}

describe('<bezier-exercise> is solved', () => {
  for (const task of PLACING) {
    it(`by pointer at 320 px: ${task}`, async () => {
      for (const seed of [1, 3]) {
        const element = await exercise(`task="${task}" seed="${seed}"`, 320);
        const scores = record(element, 'bezier-score');
        const { start, solution } = makeQuestion(task, seed);
        for (const [i, goal] of solution.entries()) {
          const isInPlace = goal.every((value, axis) => Math.abs(value - start[i][axis]) < 1e-9);
          if (!isInPlace) await drag(handles(sceneOf(element))[i], element.toClient(goal));
        }
        await push(element, 'Check');
        expect(scores.map(({ detail }) => detail.score)).to.eql([1]);
        expect(textOf(element, 'feedback')).to.match(/^Correct\./);
        element.remove();
      }
    });

    it(`by keyboard: ${task}`, async () => {
      const element = await exercise(`task="${task}" seed="2" controls="check"`);
      await press(...(task === 'seam' ? ['Tab', 'Tab'] : ['Tab']));
      for (const [i, goal] of makeQuestion(task, 2).solution.entries()) {
        await steer(element, i, goal);
        await press(']');
      }
      await press('Tab', 'Enter');
      expect([element.score, element.finished]).to.eql([1, true]);
    });
  }

  it('by pointer: identify', async () => {
    const element = await exercise('task="identify" seed="4" target="kind"', 320);
    await push(element, KINDS[makeQuestion('identify', 4, { target: 'kind' }).solution]);
    await push(element, 'Check');
    expect(element.score).to.equal(1);
  });

  it('by keyboard: identify', async () => {
    const element = await exercise('task="identify" seed="4" target="degree"');
    const { choices, solution } = makeQuestion('identify', 4, { target: 'degree' });
    const index = choices.indexOf(solution);
    await press(...Array(index + 2).fill('Tab'), 'Space', ...Array(4 - index).fill('Tab'), 'Enter');
    expect(element.score).to.equal(1);
  });

  it('by touch, and by typing', async () => {
    const markup = 'task="locate" points="0,0 0,4 8,4 8,0" t="0.5"';
    const touched = await exercise(markup);
    await touch('touchStart', handles(sceneOf(touched))[0]);
    await touch('touchMove', touched.toClient([4, 3]));
    await touch('touchEnd');
    expect(touched.check().score).to.equal(1);
    touched.remove();

    const typed = await exercise(markup);
    await click(handles(sceneOf(typed))[0]);
    await typeInto(control(sceneOf(typed), 'y'), '6/2');
    expect(typed.answer).to.eql([[4, 3]]);
  });
});

describe('a wrong answer', () => {
  const CORNER = 'task="continuity" target="c1" points="0,0 1,2 2,2 4,2 5,4 7,3 8,0"';
  const warnings = (element) => countColor(sceneOf(element), themeColor(sceneOf(element), 'warn'));

  it('is explained, and marked on the student’s own figure until they try again', async () => {
    const element = await exercise(CORNER);
    await drag(handles(sceneOf(element))[1], element.toClient([5, 2]));
    element.answer = [element.answer[0], [5, 2]];
    await settled(element);
    expect(warnings(element)).to.equal(0);
    await push(element, 'Check');
    expect(textOf(element, 'feedback')).to.equal(
      'The handles line up, but the left one is 2 times as long.',
    );
    expect(warnings(element)).to.be.above(60);
    expect(buttons(element)).to.eql(['Solution', 'Try again']);
    await push(element, 'Try again');
    expect([warnings(element), textOf(element, 'feedback')]).to.eql([0, '']);
    expect(element.answer[1]).to.eql([5, 2]);
    expect(sceneOf(element).shadowRoot.activeElement.part.contains('handle')).to.equal(true);
  });

  for (const task of ['identify', ...PLACING]) {
    it(`changes the drawing: ${task}`, async () => {
      const element = await exercise(`task="${task}" seed="5"`);
      const { choices, solution } = makeQuestion(task, 5);
      if (choices) element.answer = choices.find((choice) => choice !== solution);
      await settled(element);
      const before = picture(sceneOf(element));
      element.check();
      await settled(element);
      expect(countChanged(before, picture(sceneOf(element)))).to.be.above(300);
    });
  }

  it('can be mended at once, by dragging on', async () => {
    const element = await exercise(CORNER);
    await push(element, 'Check');
    await drag(handles(sceneOf(element))[1], element.toClient([6, 2]));
    await push(element, 'Check');
    expect(element.score).to.equal(1);
  });

  it('gives way to the solution, which locks the figure and earns nothing', async () => {
    const element = await exercise(CORNER);
    await push(element, 'Check');
    await push(element, 'Solution');
    expect(drawnPoints(element)[1]).to.eql([6, 2]);
    await drag(handles(sceneOf(element))[1], element.toClient([6, 3]));
    await press('ArrowUp', 'Control+z');
    element.undo();
    expect(element.answer[1]).to.eql([5, 4]);
    expect([element.check().score, element.score, element.finished]).to.eql([0, 0, true]);
  });

  it('is undone by button and by key, and a cancelled drag leaves nothing', async () => {
    const element = await exercise(CORNER);
    const drawn = () => drawnPoints(element)[1];
    const place = element.toClient([5, 4]);
    await hold(place, element.toClient([6, 1]));
    await press('Escape');
    await release();
    expect([element.answer[1], drawn()]).to.eql([
      [5, 4],
      [5, 4],
    ]);
    await press('ArrowDown');
    const moved = element.answer[1];
    await press('Control+z');
    expect(drawn()).to.eql([5, 4]);
    await push(element, 'Redo');
    expect(drawn()).to.eql(moved);
    expect(moved[1]).to.be.below(4);
    expect(element.toClient([5, 4])).to.eql(place);
  });
});
