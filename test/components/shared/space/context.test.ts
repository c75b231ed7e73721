import { expect, fixture, oneEvent } from '@open-wc/testing';
import { Pace } from '../../../../src/render/space/pace.js';
import { watchWebGL } from '../../../render/space/support.js';
import {
  countChanged,
  hold,
  moveMouse,
  part,
  picture,
  press,
  release,
  settled,
  until,
} from '../../../support/browser.js';
import { replaceMethod } from '../support.js';
import { cornerOf, figure, liftCorner, netsOf, showsPatch, TAGS } from './support.js';

const seen = watchWebGL();

describe('the WebGL context of the 3D elements', () => {
  it('is shared by thirty on a page, and all draw', async () => {
    const tags = Array.from({ length: 30 }, (_, i) => TAGS[i % 2]);
    const attributes = 'show="surface" controls="none" density="6" style="--bezier-height:120px"';
    seen.vertices = 0;
    const page = await fixture(
      `<div style="display:grid;grid-template-columns:repeat(6,125px)">${tags.map((tag) => `<${tag} ${attributes}></${tag}>`).join('')}</div>`,
    );
    for (const element of page.children) {
      element.scrollIntoView({ block: 'nearest' });
      await until(() => showsPatch(element));
    }
    expect(seen.vertices).to.be.at.least(15 * 5 * 6 * 6 * 6);
    expect(seen.contexts).to.have.length(1);
  });

  for (const tag of TAGS) {
    it(`comes back after a loss with the same picture and edits in <${tag}>`, async () => {
      const element = await figure(tag);
      await liftCorner(element);
      const [before, nets] = [picture(element), netsOf(element)];
      const [gl] = seen.contexts;
      const extension = gl.getExtension('WEBGL_lose_context');
      extension.loseContext();
      await oneEvent(gl.canvas, 'webglcontextlost');
      // The figure stays editable in the meantime.
      await press('Shift+ArrowUp');
      expect(netsOf(element)).not.to.eql(nets);
      expect(showsPatch(await settled(element))).to.equal(true);
      await press('Control+z');
      seen.vertices = 0;
      extension.restoreContext();
      await until(() => seen.vertices > 0);
      expect(netsOf(element)).to.eql(nets);
      expect(countChanged(before, picture(element))).to.equal(0);
    });

    it(`holds no more buffers after <${tag}> is added and removed 200 times`, async () => {
      const page = await fixture('<div style="width:60px"></div>');
      const add = () => {
        page.innerHTML = `<${tag} show="surface" controls="none" density="1"></${tag}>`;
        return page.firstChild;
      };
      await settled(add());
      page.replaceChildren();
      const baseline = seen.buffers.size;
      for (let round = 0; round < 200; round++) {
        const element = add();
        element.performUpdate();
        while (seen.buffers.size === baseline) await settled(element);
        element.remove();
        expect(seen.buffers.size).to.equal(baseline);
      }
    });

    it(`draws <${tag}> again when it is moved, and keeps nothing for an export outside the page`, async () => {
      const element = await figure(tag);
      const [page, before] = [element.parentNode, picture(element)];
      element.remove();
      const baseline = seen.buffers.size;
      expect((await element.toPNG()).size).to.be.above(20_000);
      expect(seen.buffers.size).to.equal(baseline);
      page.append(element);
      await until(() => seen.buffers.size > baseline);
      expect(countChanged(before, picture(element))).to.equal(0);
    });

    it(`gets only the patch that a drag changes in <${tag}>, and none for an orbit`, async () => {
      // A slow device would draw the drag as a draft, with no WebGL.
      replaceMethod(Pace.prototype, 'measure', () => undefined);
      const element = await figure(tag, 'density="20"');
      // Positions and normals are the only buffers of this size.
      const patchesSent = () => seen.sizes.filter((bytes) => bytes === 21 * 21 * 12).length / 2;
      const [x, y] = cornerOf(element);
      await hold([x, y], [x, y - 10]);
      await settled(element);
      seen.sizes = [];
      await moveMouse([x, y - 20]);
      await settled(element);
      expect(patchesSent()).to.equal(1);
      await release();
      part(await settled(element), 'stage').focus();
      await settled(element);
      const before = picture(element);
      seen.sizes = [];
      await press('ArrowLeft');
      expect(countChanged(before, picture(await settled(element)))).to.be.above(500);
      expect(seen.sizes).to.eql([]);
    });
  }
});
