// No slip of the hand, and no trick of the page, changes a student's mark.
import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  centreOf,
  control,
  devtools,
  drag,
  handles,
  press,
  settled,
} from '../../support/browser.js';
import { buttons, exercise, makeQuestion, push, sceneOf, textOf } from './support.js';

const QUIZ = 'task="locate" rounds="3" seed="1"';

async function doubleClick(element, name) {
  const [x, y] = centreOf(control(element, name));
  for (const clickCount of [1, 2]) {
    for (const type of ['mousePressed', 'mouseReleased'])
      await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
    await settled(element);
  }
}

describe('a second press does not reach the button that took the first one’s place', () => {
  it('on Check', async () => {
    const element = await exercise(QUIZ);
    element.answer = makeQuestion('locate', 1).solution;
    await doubleClick(element, 'Check');
    expect(textOf(element, 'feedback')).to.match(/^Correct/);
    await push(element, 'Next');
    expect(element.state.progress.scores).to.eql([1, 0]);
  });

  it('on Skip', async () => {
    const element = await exercise(QUIZ);
    await doubleClick(element, 'Skip');
    expect(element.state.progress).to.deep.include({ scores: [0, 0], checks: 0 });
  });

  it('by a finger', async () => {
    const element = await exercise(QUIZ);
    const [x, y] = centreOf(control(element, 'Skip'));
    // The taps carry their own times, so a slow machine cannot part them.
    let timestamp = Date.now() / 1000;
    for (const type of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd']) {
      const touchPoints = type === 'touchStart' ? [{ x, y }] : [];
      await devtools('Input.dispatchTouchEvent', {
        type,
        touchPoints,
        timestamp: (timestamp += 0.05),
      });
      await settled(element);
    }
    expect(element.state.progress.scores).to.eql([0, 0]);
  });

  it('by a held Enter', async () => {
    const element = await exercise(QUIZ);
    control(element, 'Check').focus();
    for (const key of ['Enter', 'Enter']) await sendKeys({ down: key });
    await sendKeys({ up: 'Enter' });
    expect(buttons(element)).to.include('Try again');
  });
});

describe('<bezier-exercise> in a form', () => {
  const inForm = async (attributes) => {
    const form = await fixture(
      `<form><fieldset><bezier-exercise name="q" ${attributes}></bezier-exercise></fieldset></form>`,
    );
    return [form, await settled(form.querySelector('bezier-exercise'))];
  };

  it('gives no try back when the form is reset', async () => {
    const [form, element] = await inForm('task="locate" seed="1" tries="2"');
    element.answer = [[0, 0]];
    element.check();
    form.reset();
    element.undo();
    expect(element.answer).to.eql(makeQuestion('locate', 1).start);
    expect(element.check().feedback).to.include('0 tries left');
    form.reset();
    expect(element.finished).to.equal(true);
  });

  it('takes no input and is not submitted while it is disabled', async () => {
    const [form, element] = await inForm('task="locate" seed="1"');
    const { state } = element;
    form.firstElementChild.disabled = true;
    await settled(element);
    await drag(handles(sceneOf(element))[0], element.toClient([4, 3]));
    await press('Tab', 'ArrowUp');
    await push(element, 'Check');
    expect([element.state, new FormData(form).has('q')]).to.eql([state, false]);
  });
});

describe('feedback says where in words', () => {
  it('for match and for seam', async () => {
    const match = await exercise('target="0,0 4,4 8,0" points="0,0 4,0 8,0"');
    expect(match.check().feedback).to.include(
      'Yours is at (4.00, 0.00) there, and the target at (4.00, 2.00).',
    );
    const seam = await exercise('task="seam" seed="1"');
    expect(seam.check().feedback).to.include('They are rows 1, 2.');
  });
});
