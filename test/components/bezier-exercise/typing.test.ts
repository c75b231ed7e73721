import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  click,
  colorGap,
  control,
  countChanged,
  drag,
  handles,
  mount,
  part,
  picture,
  pixelAt,
  press,
  settled,
  themeColor,
} from '../../support/browser.js';
import { allText, buttons, exercise, makeQuestion, push, sceneOf, textOf } from './support.js';

const A = 'points="0,0 1,3 4,3 6,0" t="1/3"';

const boxesOf = (element) => [...part(element, 'entries').querySelectorAll('input')];

/** Types each text and Enter, from the box that has the focus. */
async function fill(element, texts) {
  for (const text of texts) {
    await sendKeys({ type: text });
    await press('Enter');
  }
  await settled(element);
}

const isDrawnAt = (element, at) =>
  colorGap(
    pixelAt(sceneOf(element), element.toClient(at)),
    themeColor(sceneOf(element), 'accent'),
  ) < 12;

describe('a typed answer', () => {
  it('is drawn as it is typed, marked box by box, and mended by keyboard', async () => {
    const element = await exercise(`task="locate" entry="type" ${A} tries="3"`, 320);
    expect(allText(element))
      .to.include('P₂ = (4, 3)')
      .and.not.match(/14\/9|1\.56/);
    expect(isDrawnAt(element, [1.55, 2])).to.equal(false);
    await click(control(element, 'B x'));
    await fill(element, ['1,55']);
    await sendKeys({ type: '2' });
    await settled(element);
    expect(isDrawnAt(element, [1.55, 2])).to.equal(true);
    await fill(element, ['']);
    expect(boxesOf(element).map((box) => box.ariaInvalid)).to.eql(['true', 'false']);
    expect(textOf(element, 'feedback')).to.match(/^Nearly\..* 2 tries left\.$/);

    await press('Enter', 'Control+a');
    await fill(element, ['14/9']);
    expect([element.score, element.answer, element.interaction.response]).to.eql([
      1,
      [[14 / 9, 2]],
      '14/9,2',
    ]);
    expect(boxesOf(element).every((box) => box.readOnly)).to.equal(true);
  });

  it('keeps the marks of the other wrong boxes while one is mended', async () => {
    const element = await exercise(`task="derivative" entry="type" ${A}`);
    element.answer = [[2, 1]];
    await push(element, 'Check');
    await click(boxesOf(element)[0]);
    await sendKeys({ type: '0' });
    await settled(element);
    expect(boxesOf(element).map((box) => box.ariaInvalid)).to.eql(['false', 'true']);
  });

  it('is kept as it was typed, half done too, and empty boxes cost no try', async () => {
    const markup = 'task="power" tries="1" storage-key="typed-test"';
    const first = await exercise(markup);
    expect(first.check().feedback).to.match(/^Type a number.*1 try left\.$/);
    await click(boxesOf(first)[1]);
    await sendKeys({ type: '−7/' });
    const second = await exercise(markup);
    localStorage.removeItem('typed-test');
    expect(
      boxesOf(second)
        .slice(0, 2)
        .map((box) => box.value),
    ).to.eql(['', '−7/']);
    expect(textOf(second, 'givens')).to.equal(textOf(first, 'givens'));
  });

  it('fits 320 px and passes axe, with its working, in every language', async () => {
    const tasks = { en: 'construct', de: 'insert-knot', el: 'patch-normal', es: 'subdivide' };
    for (const [lang, task] of Object.entries(tasks)) {
      const element = await exercise(`task="${task}" entry="type" seed="2" lang="${lang}"`, 320);
      element.answer = makeQuestion(task, 2, { entry: 'type' }).solution.with(
        0,
        element.answer[0].fill(9),
      );
      element.check();
      await settled(element);
      await click(element.shadowRoot.querySelector('.actions button'));
      await settled(element);
      expect(part(element, 'working').open).to.equal(true);
      for (const name of ['givens', 'entries', 'working'])
        expect(part(element, name).scrollWidth, name).to.be.at.most(320);
      await expect(element).to.be.accessible();
      element.remove();
    }
  });
});

describe('a construction', () => {
  it('is dragged along its legs, however far off the pointer strays', async () => {
    const element = await exercise(`task="construct" ${A}`, 320);
    const { solution } = makeQuestion('construct', 1, { points: element.points, t: element.t });
    await drag(handles(sceneOf(element))[1], element.toClient([2.05, 3.8]));
    expect(element.answer[1].map((value) => +value.toFixed(9))).to.eql([2, 3]);
    for (const i of solution.keys())
      await drag(handles(sceneOf(element))[i], element.toClient(solution[i]));
    await push(element, 'Check');
    expect(element.score).to.equal(1);
  });

  it('is made by keyboard, which says each share, and a slip costs one point', async () => {
    const element = await exercise(
      'task="construct" points="0,0 3,6 9,6" t="2/3" controls="check"',
    );
    await press('Tab');
    for (const steps of [5, 6, 6]) await press(...Array(steps).fill('ArrowRight'), ']');
    expect(handles(sceneOf(element)).map((handle) => handle.ariaLabel)).to.eql([
      'P₀¹, t = 7/12',
      'P₁¹, t = 2/3',
      'P₀², t = 2/3',
    ]);
    await press('Tab', 'Enter');
    expect([element.score, textOf(element, 'feedback')]).to.eql([1 - 1 / 3, 'Look again at P₀¹.']);
  });

  it('is worked out one level at a time, on the figure too', async () => {
    const element = await exercise(`task="construct" ${A}`);
    expect(part(element, 'working')).to.equal(null);
    await push(element, 'Check');
    await push(element, 'Solution');
    expect(part(element, 'working').innerText).to.include('(14/9, 2)');
    await push(element, 'Next step');
    const first = picture(sceneOf(element));
    expect(part(element, 'working').innerText).to.include('(1/3, 1)').and.not.include('(8/9, 5/3)');
    expect(isDrawnAt(element, [14 / 9, 2])).to.equal(false);
    await press('Enter');
    await settled(element);
    expect(part(element, 'working').innerText).to.include('(8/9, 5/3)');
    expect(countChanged(first, picture(sceneOf(element)))).to.be.above(200);
    await press('Enter', 'Enter');
    await settled(element);
    expect(isDrawnAt(element, [14 / 9, 2])).to.equal(true);
  });
});

describe('a new task that is dragged', () => {
  for (const task of ['split', 'derivative', 'hermite', 'subdivide']) {
    it(`is solved by pointer at 320 px: ${task}`, async () => {
      const element = await exercise(`task="${task}" seed="1"`, 320);
      for (const [i, goal] of makeQuestion(task, 1).solution.entries())
        await drag(handles(sceneOf(element))[i], element.toClient(goal));
      expect(element.check().score).to.equal(1);
    });
  }
});

describe('the author’s own question', () => {
  const own = (attributes, children = '') =>
    mount(`<bezier-exercise ${attributes}>${children}</bezier-exercise>`);

  it('takes child markup as its prompt, but plain text and a picture leave a task’s own', async () => {
    const marked = await own(
      'task="locate"',
      '<p>Find <math><mi>B</mi></math>.</p><img class="bezier-picture" alt="">',
    );
    const [paragraph, image] = marked.children;
    expect([paragraph.offsetHeight > 0, image.offsetParent, textOf(marked, 'prompt')]).to.eql([
      true,
      null,
      '',
    ]);
    const plain = await own(
      'task="locate"',
      'Week 3<svg class="bezier-picture"><text>P</text></svg>',
    );
    expect(textOf(plain, 'prompt')).to.match(/^Move B/);
    expect(plain.shadowRoot.querySelector('[role=group]').ariaLabel).to.equal('Week 3');
  });

  it('places a point over a scene that cannot be edited, and shows no solution early', async () => {
    const element = await own(
      'task="place" figure="spline-compare" kinds="natural" solution="3.37,1" feedback="Lower." prompt="Where?"',
    );
    expect([element.error, handles(sceneOf(element)).length]).to.eql([null, 1]);
    expect(allText(element)).to.not.include('3.37');
    const before = sceneOf(element).points;
    await drag(element.toClient(before[1]), element.toClient([1, 1]));
    await click(element.toClient([6, 3]));
    expect([sceneOf(element).points, element.check().feedback]).to.eql([before, 'Lower.']);
    await settled(element);
    await drag(handles(sceneOf(element))[0], element.toClient([3.37, 1]));
    expect(element.check().score).to.equal(1);
  });

  it('asks for a number with no figure, and shows it when the student gives up', async () => {
    const element = await own(
      'task="number" solution="79/64" explanation="Solve for the slopes."',
      'What is y(1/2)?',
    );
    expect([sceneOf(element), element.interaction.prompt]).to.eql([null, 'What is y(1/2)?']);
    await push(element, 'Check');
    await push(element, 'Solution');
    expect([textOf(element, 'entries'), textOf(element, 'feedback')]).to.eql([
      '79/64',
      'Solve for the slopes.',
    ]);
  });

  it('gives the author’s feedback for a wrong choice, as text', async () => {
    const element = await own(
      'task="choice" choices="<b>a</b>|\\|b\\|" solution="2" feedback="<i>No.</i>|"',
    );
    await push(element, '<b>a</b>');
    await push(element, 'Check');
    expect([textOf(element, 'feedback'), buttons(element)]).to.eql([
      '<i>No.</i>',
      ['Solution', 'Try again'],
    ]);
    await push(element, '|b|');
    await push(element, 'Check');
    const copy = await own('');
    copy.state = element.state;
    expect([copy.error, copy.score, copy.answer]).to.eql([null, 1, '|b|']);
  });
});
