import { expect } from '@open-wc/testing';
import {
  click,
  colorGap,
  handles,
  pixelAt,
  press,
  readout,
  settled,
  themeColor,
} from '../../support/browser.js';
import { allText, exercise, push, sceneOf } from './support.js';

/** Opens all that a student can open: the point editor, then the list of keys. */
async function everythingIn(element) {
  const scene = sceneOf(element);
  await click(handles(scene).at(-1));
  await press('ArrowUp');
  const editing = allText(element);
  await press('?');
  return `${editing} ${allText(element)}`;
}

async function giveUp(element) {
  await push(element, 'Check');
  await push(element, 'Solution');
}

describe('<bezier-exercise> keeps the answer to itself', () => {
  it('locate: no curve and no B(t) until the solution', async () => {
    const element = await exercise('task="locate" points="0,0 0,4 8,4 8,0" t="0.25" show="none"');
    const scene = sceneOf(element);
    const isBlank = () =>
      colorGap(pixelAt(scene, element.toClient([0.224, 1.08])), themeColor(scene, 'paper')) < 9;
    expect(isBlank()).to.equal(true);
    expect(await everythingIn(element))
      .to.include('(8.00, 4.00)')
      .and.not.include('2.25');
    await giveUp(element);
    expect(isBlank()).to.equal(false);
    expect(readout(scene)).to.include('(1.25, 2.25)');
  });

  it('match: the target is described by points on it, not by its control points', async () => {
    const element = await exercise('task="match" target="0,0 1.37,4 8,0"');
    expect(await everythingIn(element))
      .to.include('(2.69, 2.00)')
      .and.not.include('1.37');
  });

  it('identify: the scene tells what can be seen, and no name', async () => {
    const element = await exercise('task="identify" target="b-spline" seed="1"');
    expect(allText(sceneOf(element)))
      .to.include('passes through 0 of them')
      .and.not.match(/spline|bézier|degree|cubic/i);
  });

  for (const task of ['continuity', 'seam']) {
    it(`${task}: no continuity is told, and no key or tool makes it`, async () => {
      const element = await exercise(`task="${task}" seed="1" prompt="Mend it"`);
      expect(await everythingIn(element)).to.not.match(/\b[CG][01⁰¹]/);
      await press('Escape');
      const scene = sceneOf(element);
      const { answer } = element;
      handles(scene)[0].focus();
      await press(...'scmjka+-'.split(''), 'Delete', 'Space');
      expect(element.answer).to.eql(answer);
      expect(scene.shadowRoot.querySelector('[part=toolbar]')).to.equal(null);
      await giveUp(element);
      expect(readout(scene)).to.match(/[CG][¹²]/);
    });
  }

  it('a paste replaces neither the question nor the marks', async () => {
    const element = await exercise('task="elevate" points="0,0 2,4 8,0"');
    const { state } = element;
    handles(sceneOf(element))[0].focus();
    const forged = JSON.stringify({ ...state, progress: { ...state.progress, scores: [1] } });
    for (const text of ['0,0 1,1 2,2 3,3', forged]) {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      await settled(element);
    }
    expect(element.state).to.eql(state);
  });
});
