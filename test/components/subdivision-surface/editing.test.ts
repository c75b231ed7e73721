import { expect } from '@open-wc/testing';
import '../../../src/components/subdivision-surface.js';
import { parseMesh } from '../../../src/core/mesh/obj.js';
import { distance } from '../../../src/core/vector.js';
import {
  click,
  control,
  countChanged,
  drag,
  handles,
  mount,
  picture,
  pixelAt,
  press,
  readout,
  settled,
  until,
} from '../../support/browser.js';

const figure = (attributes = '') =>
  mount(`<subdivision-surface style="width:480px" ${attributes}></subdivision-surface>`);

function showsSurface(element, point) {
  const [red, , blue] = pixelAt(element, element.toClient(point));
  return blue > red + 50;
}

describe('<subdivision-surface>', () => {
  it('draws a surface that follows a dragged vertex, until that is undone', async () => {
    const element = await figure('camera="0 0 0.6" show="surface cage"');
    const beyond = [0.75, 0, 0.6];
    expect([[0.1, 0, 0.1], beyond].map((point) => showsSurface(element, point))).to.eql([
      true,
      false,
    ]);
    const to = element.toClient([2, -1, 1.7]);
    await drag(element.toClient([1, -1, 1]), to);
    expect(distance(element.vertices[5], [2, -1, 1.7])).to.be.below(0.05);
    expect(showsSurface(await settled(element), beyond)).to.equal(true);
    await press('Control+z');
    expect(showsSurface(await settled(element), beyond)).to.equal(false);
  });

  it('shows a clicked vertex’s stencil, and makes a clicked edge sharp', async () => {
    const element = await figure();
    await click(element.toClient([1, 1, 1]));
    expect(readout(element)).to.contain('(5/9, 5/9, 5/9)');
    await click(element.toClient([1, 1, 0]));
    await click(control(element, 'Sharp edge'));
    expect(element.sharp).to.eql([[2, 6]]);
    expect(readout(element)).to.contain('V₂V₆ → (1, 1, 0)');
    expect(parseMesh(element.toOBJ()).sharp).to.have.length(4);
  });

  it('moves a vertex and creases an edge by keyboard, unless it is readonly', async () => {
    for (const readonly of ['', 'readonly']) {
      const element = await figure(`snap="1" ${readonly}`);
      handles(element)[0].focus();
      await press('ArrowDown', 'n', 's');
      expect([element.vertices[0][2], element.sharp]).to.eql(readonly ? [-1, []] : [-2, [[0, 3]]]);
      await press('s');
      expect(element.sharp).to.eql([]);
      element.remove();
    }
  });

  it('plays a step up, and takes a step down at once', async () => {
    const element = await figure('level="0"');
    const cage = picture(element);
    await click(control(element, 'One level more'));
    expect(readout(element)).to.contain('24 faces');
    const early = picture(element);
    await until(() => countChanged(early, picture(element)) > 2000);
    await click(control(element, 'One level fewer'));
    expect(countChanged(cage, picture(await settled(element)))).to.equal(0);
  });

  it('gives its vertices as points, and takes them back', async () => {
    const element = await figure();
    element.points = element.points.with(0, [-2, -2, -2]);
    expect([element.vertices[0], element.faces.length]).to.eql([[-2, -2, -2], 6]);
  });

  it('picks a vertex of a large cage with a click', async () => {
    const element = await figure('preset="sheet" level="3" camera="0 90"');
    await settled(Object.assign(element, { points: element.toOBJ(), level: 0 }));
    expect(handles(element).length).to.be.below(12);
    await click(element.toClient(element.vertices[5]));
    expect(readout(await settled(element))).to.match(/^V₅ →/);
  });
});
