import { expect } from '@open-wc/testing';
import { click, control, drag, handles, part, settled, typeInto } from '../../support/browser.js';
import { exercise, makeQuestion, push, sceneOf, textOf } from './support.js';

describe('an author’s question', () => {
  it('is refused if its curve has fewer points than its target', async () => {
    const element = await exercise('points="0,0 3,0 6,0" target="0,0 1,4 5,-4 6,0"');
    expect(element.error).to.contain('A target of 4 points cannot be matched with 3.');
  });

  it('keeps its task and target when its points do not suit them', async () => {
    const element = await exercise('task="continuity" target="g1" points="0,0 1,1 2,0 3,1"');
    expect(element.error).to.match(/^points: continuity needs/);
    expect([element.task, element.target, element.points]).to.eql([['continuity'], 'g1', null]);
  });

  it('snaps only where that leaves the solution within reach', async () => {
    const element = await exercise('task="elevate" snap="1" seed="a"');
    const { start, solution } = makeQuestion('elevate', 'a');
    for (const i of start.keys())
      await drag(element.toClient(start[i]), element.toClient(solution[i]));
    expect(element.check().score).to.equal(1);

    const onGrid = await exercise('task="locate" points="0,0 0,4 8,4 8,0" t="0.5" snap="1"');
    onGrid.scrollIntoView();
    await drag(onGrid.toClient(onGrid.answer[0]), onGrid.toClient([4.3, 2.7]));
    expect(onGrid.answer).to.eql([[4, 3]]);
  });

  it('gives its t in full', async () => {
    for (const [t, shown] of Object.entries({ 0.5: '0.50', 0.125: '0.125', '1/3': '1/3' })) {
      expect(textOf(await exercise(`task="locate" t="${t}"`), 'prompt')).to.contain(
        `\u00a0${shown}.`,
      );
    }
  });
});

describe('a typed answer', () => {
  it('stays in view however far off it is, and its card closes for the feedback', async () => {
    const element = await exercise('task="locate" seed="a"');
    const scene = await settled(sceneOf(element));
    await click(handles(scene)[0]);
    await typeInto(control(scene, 'x'), '25');
    await settled(element);
    expect(element.answer[0][0]).to.equal(25);
    const [x] = element.toClient(element.answer[0]);
    expect(x).to.be.below(part(scene, 'stage').getBoundingClientRect().right);
    await push(element, 'Check');
    expect(scene.shadowRoot.querySelector('.editor')).to.equal(null);
  });
});
