import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { emulateMedia, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../src/entries/bezier-curve.js';
import { watchPlaceholders } from '../../src/embed/upgrade.js';
import { settled } from '../support/browser.js';

const FORMS = {
  tag: '<bezier-curve id="é" points="0,0 1,2 3,0" t="0" highlight="P0"></bezier-curve>',
  div: '<div id="é" class="bezier-curve" data-points="0,0 1,2 3,0" data-t="0" data-highlight="P0">A</div>',
  link: '<a id="é" class="bezier-embed" href="#bezier-curve?points=0,0+1,2+3,0&t=0&highlight=P0">A</a>',
};

async function page(data, form = FORMS.tag) {
  const box = await fixture(
    `<section><p><button>Before</button> <a class="bezier-cue" href="#%C3%A9" ${data}><b>cue</b></a></p>${form}</section>`,
  );
  await nextFrame();
  const figure = await settled(box.querySelector('bezier-curve'));
  return { figure, cue: box.querySelector('a'), button: box.querySelector('button') };
}

function mouse(type, node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return sendMouse({ type, position: [x + width / 2, y + height / 2].map(Math.round) });
}

const until = (test) => waitUntil(test, `${test}`, { timeout: 20_000 });

describe('cues', () => {
  afterEach(async () => {
    await resetMouse();
    await emulateMedia({ reducedMotion: 'no-preference' });
  });

  for (const [name, form] of Object.entries(FORMS)) {
    it(`move a figure in ${name} form, and light its points while hovered`, async () => {
      const { figure, cue, button } = await page('data-t="3/4" data-highlight="P1 P2"', form);
      await mouse('move', cue);
      expect([figure.highlight, figure.t]).to.eql([['P1', 'P2'], 0]);
      await mouse('click', cue);
      await until(() => figure.t === 0.75);
      await mouse('click', button);
      expect([figure.highlight, location.hash]).to.eql([['P0'], '']);
    });
  }

  it('work by keyboard, and draw the lit point differently', async () => {
    const { figure, button } = await page('data-encoded="t=1" data-highlight="P1"');
    const pixels = async () =>
      (await settled(figure)).shadowRoot.querySelector('canvas').toDataURL();
    const plain = await pixels();
    button.focus();
    await sendKeys({ press: 'Tab' });
    expect(figure.highlight).to.eql(['P1']);
    expect((await pixels()) === plain).to.equal(false);
    await sendKeys({ press: 'Enter' });
    await until(() => figure.t === 1);
    await sendKeys({ press: 'Tab' });
    expect(figure.highlight).to.eql(['P0']);
  });

  it('animate, unless the reader prefers less motion', async () => {
    const { figure, cue } = await page('data-t="1"');
    cue.click();
    expect(figure.t).to.be.below(1);
    await until(() => figure.t === 1);
    await emulateMedia({ reducedMotion: 'reduce' });
    cue.dataset.t = '0';
    cue.click();
    expect(figure.t).to.equal(0);
  });

  it('act once under two copies of the script, and report a wrong value', async () => {
    watchPlaceholders();
    const { figure, cue } = await page('data-t="2"');
    const messages = [];
    figure.addEventListener('bezier-error', ({ detail }) => messages.push(detail.message));
    cue.click();
    expect(messages).to.have.length(1);
    expect(figure.t).to.equal(0);
  });

  it('do nothing in an editor', async () => {
    const { figure, cue } = await page('data-t="2" data-highlight="P1"');
    cue.parentElement.contentEditable = 'true';
    await mouse('click', cue);
    expect([figure.highlight, figure.error]).to.eql([['P0'], null]);
  });
});
