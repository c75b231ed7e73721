// What a reader finds in a dropped file reaches the figure: its geometry, and its notices.
import { expect } from '@open-wc/testing';
import '../../src/entries/bezier-elements.js';
import { drop } from '../components/shared/support.js';
import { mount, part, until } from '../support/browser.js';

const fixture = async (name: string) => (await fetch(`/test/fixtures/drawings/${name}`)).text();

/** The element after the drop, and the notices that it fired. */
async function dropped(tag: string, text: string) {
  const element = await mount(`<${tag}></${tag}>`);
  const notices: string[] = [];
  let isDone = false;
  element.addEventListener('bezier-notice', ({ detail }) => notices.push(detail.message));
  for (const type of ['bezier-change', 'bezier-error'])
    element.addEventListener(type, () => (isDone = true));
  await drop(element, text);
  await until(() => isDone);
  await element.updateComplete;
  expect(element.error).to.equal(null);
  return { element, notices };
}

const NURBS = '{"points":[[0,0],[1,2],[3,2],[4,0]],"weights":[1,2,3,1],"knots":[0,0,0,0.4,1,1,1]}';

describe('a dropped file', () => {
  it('gives a spline its weights, knots and degree', async () => {
    const { element, notices } = await dropped('spline-compare', NURBS);
    expect(element.state).to.deep.include({ ...JSON.parse(NURBS), degree: 2, kinds: ['b-spline'] });
    expect(notices).to.eql([]);
  });

  it('gives a curve its weights, and says that the knots are not used', async () => {
    const { element, notices } = await dropped('bezier-curve', NURBS);
    expect(element.weights).to.eql([1, 2, 3, 1]);
    expect(notices.join()).to.match(/knots were left out/);
    expect(part(element, 'notice').textContent).to.contain(notices[0]);
  });

  it('gives a spline every shape of a drawing', async () => {
    const { element, notices } = await dropped('spline-compare', await fixture('leaves.svg'));
    expect(element.pieces.map(({ length }) => length - 1)).to.eql([1, 2, 2, 3, 3, 3, 3]);
    expect(element.pieces[0].join(' ')).to.equal('20,-18 20,-6');
    expect(notices).to.eql([]);
  });

  it("tells the fitter of a drawing's text", async () => {
    const { element, notices } = await dropped(
      'bezier-fit',
      '<svg><path d="M0 0Q4 4 8 0"/><text>a</text></svg>',
    );
    expect(element.points.at(-1)).to.eql([8, 0]);
    expect(notices.join()).to.match(/^Text was left out/);
  });

  it("gives a surface the same weights and knots from OBJ as from geomdl's JSON", async () => {
    for (const name of ['quarter.obj', 'quarter.json']) {
      const { element } = await dropped('bezier-surface', await fixture(name));
      expect(element.net[1].join(' ')).to.equal('1,0,1 1,1,1 0,1,1');
      expect([element.degree, element.knotsU, element.weights.flat()]).to.eql([
        [2, 1],
        [0, 0, 0, 1, 1, 1],
        [1, 0.7071, 1, 1, 0.7071, 1],
      ]);
    }
  });

  it('gives the patches of a B-spline surface, and tells of the curve beside it', async () => {
    const obj = (await fixture('quarter.obj')).replace('rat bspline', 'bspline');
    const { element, notices } = await dropped('bezier-patches', obj);
    expect(element.patches).to.have.length(1);
    expect(notices.join()).to.match(/Only 1 of 2/);
  });
});
