import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import '../../src/entries/bezier-curve.js';
import { divForm, linkForm, tagForm } from '../../src/embed/snippets.js';
import { watchPlaceholders } from '../../src/embed/upgrade.js';
import { drag, handles, part, settled } from '../support/browser.js';

async function place(markup) {
  const box = await fixture(`<section>${markup}</section>`);
  await nextFrame();
  return box;
}

const sceneIn = async (markup) => settled((await place(markup)).querySelector('bezier-curve'));
const link = (query) => `<a class="bezier-embed" href="embed.html#bezier-curve?${query}">Arch</a>`;

describe('placeholders', () => {
  const embedding = {
    tag: 'bezier-curve',
    attributes: { points: 'x,y\n0,0\n1,2\n3,0', t: '0.25', 'fixed-count': '' },
    text: 'An <arch> & {{ more }}',
    base: '',
  };

  for (const form of [tagForm, divForm, linkForm]) {
    it(`${form.name} gives the scene, named by its text`, async () => {
      const scene = await sceneIn(form(embedding));
      expect(scene.points.join(' ')).to.equal('0,0 1,2 3,0');
      expect([scene.t, scene.fixedCount, scene.error]).to.eql([0.25, true, null]);
      expect(part(scene, 'stage').ariaLabel).to.equal(embedding.text);
    });
  }

  it('gives a scene that can be dragged', async () => {
    const scene = await sceneIn(`<p>See ${link('points=0,0+1,2+3,0')}.</p>`);
    await drag(handles(scene)[1], scene.toClient([2, 1]));
    expect(scene.points[1][0]).to.be.closeTo(2, 0.05);
  });

  it('keeps the div, and ignores the space that an editor puts in an empty one', async () => {
    const scene = await sceneIn(
      '<div id="one" class="wide bezier-curve" data-name="a">&nbsp;</div>',
    );
    expect([scene.parentElement.id, scene.name]).to.eql(['one', 'a']);
    expect(part(scene, 'stage').ariaLabel).to.match(/curve/i);
  });

  it('gives a scene the room of its picture, unless that is too little', async () => {
    for (const [height, isKept] of [
      [420, true],
      [600, true],
      [80, false],
    ]) {
      const picture = `<svg style="display:block" width="300" height="${height}"></svg>`;
      const scene = await sceneIn(`<div class="bezier-curve">${picture}</div>`);
      expect(scene.parentElement.offsetHeight === height).to.equal(isKept);
      const bottomOf = (node) => node.getBoundingClientRect().bottom;
      expect(bottomOf(part(scene, 'toolbar'))).to.be.closeTo(bottomOf(scene), 2);
    }
  });

  it('upgrades once under two copies of the script, and again if a framework resets the text', async () => {
    watchPlaceholders();
    const box = await place(divForm(embedding) + linkForm(embedding));
    expect(box.querySelectorAll('bezier-curve')).to.have.length(2);
    box.firstChild.textContent = 'Again';
    await nextFrame();
    expect(box.querySelectorAll('bezier-curve')).to.have.length(2);
  });

  it('waits for a tag that another script defines', async () => {
    const box = await place('<div class="bezier-fit" data-tolerance="2">Fit</div>');
    expect(box.querySelector('bezier-fit')).to.equal(null);
    await import('../../src/entries/bezier-fit.js');
    await nextFrame();
    expect(box.querySelector('bezier-fit').tolerance).to.equal(2);
  });

  it('leaves editable regions alone, locked islands included', async () => {
    const forms = divForm(embedding) + linkForm(embedding);
    const box = await place(
      `<div contenteditable>${forms}<div contenteditable="false">${forms}</div></div>`,
    );
    expect(box.querySelector('bezier-curve')).to.equal(null);
    document.designMode = 'on';
    const designed = await place(forms).finally(() => (document.designMode = 'off'));
    expect(designed.querySelector('bezier-curve')).to.equal(null);
  });

  it('sets only scene attributes from a div', async () => {
    const scene = await sceneIn(
      '<div class="bezier-curve" data-t="0.5" data-onclick="x()" data-encoded="style=top:0&id=a">A</div>',
    );
    expect(scene.getAttributeNames()).to.eql(['t']);
  });

  it('keeps a link away from forms, storage, styles and handlers', async () => {
    const scene = await sceneIn(
      link('t=0.5&lang=de&name=a&NAME=a&storage-key=b&onclick=x()&style=top:0&id=c&a+b=1'),
    );
    expect(scene.getAttributeNames()).to.eql(['t', 'lang']);
  });

  it('lets a link load a file only from the page’s origin', async () => {
    const own = await place(link('src=/test/fixtures/curves/arch.csv'));
    await waitUntil(() => own.querySelector('bezier-curve'), 'no scene', { timeout: 20_000 });
    const scene = own.firstChild;
    expect(scene.getAttribute('src')).to.equal('/test/fixtures/curves/arch.csv');
    // The test server under its other name is another origin.
    const other = `127.0.0.1:${location.port}/a.csv`;
    for (const src of [`http://${other}`, `//${other}`, `\\\\${other}`, 'data:,0', 'http://[']) {
      for (const name of ['src', 'image']) {
        const box = await place(link(`${new URLSearchParams({ [name]: src })}`));
        expect(box.firstChild.localName, `${name}=${src}`).to.equal('a');
      }
    }
  });

  it('leaves a link to any other tag as a link', async () => {
    customElements.define('other-element', class extends HTMLElement {});
    for (const hash of ['', '#script?src=a.js', '#other-element', '#%']) {
      const box = await place(`<a class="bezier-embed" href="embed.html${hash}">A</a>`);
      expect(box.firstChild.localName).to.equal('a');
    }
  });
});
