import { expect } from '@open-wc/testing';
import { add, distance } from '../../../src/core/vector.js';
import {
  centreOf,
  click,
  control,
  drag,
  handles,
  part,
  press,
  readout,
  record,
  settled,
  touch,
} from '../../support/browser.js';
import { description, kinds, onPatch, patches, spoken } from './support.js';

async function lift(element, patch, row, column) {
  const [x, y] = element.toClient(element.patches[patch][row][column]);
  await drag([x, y], [x + 12, y - 36]);
  return [x + 12, y - 36];
}

const handleNamed = (element, name) =>
  handles(element).find((handle) => handle.ariaLabel.startsWith(name));

describe('<bezier-patches> editing', () => {
  for (const [name, row, column, changed] of [
    ['an inner point', 1, 2, 2],
    ['a point on a seam', 1, 3, 2],
    ['the centre', 3, 3, 4],
  ]) {
    it(`keeps every seam C1 when ${name} is dragged`, async () => {
      const element = await patches();
      const before = element.patches;
      const changes = record(element, 'bezier-change');
      const target = await lift(element, 0, row, column);
      expect(distance(element.toClient(element.patches[0][row][column]), target)).to.be.below(2);
      expect(element.patches.filter((net, i) => `${net}` !== `${before[i]}`)).to.have.length(
        changed,
      );
      expect(kinds(element)).to.equal('C1 C1 C1 C1');
      expect(changes).to.have.length(1);
      element.undo();
      expect(element.patches).to.deep.equal(before);
    });
  }

  it('gives up only what the join allows, and smooths it again', async () => {
    const element = await patches('join="g1"');
    await lift(element, 0, 1, 2);
    expect(readout(element)).to.contain('2 C¹, 2 G¹');
    await press('c');
    expect(element.join).to.equal('c0');
    await lift(element, 0, 1, 2);
    expect(readout(element)).to.contain('2 C¹, 1 G¹, 1 C⁰');
    await click(control(element, 'Smooth'));
    expect(kinds(element)).to.equal('C1 C1 C1 C1');
    expect(element.shadowRoot.activeElement).to.equal(part(element, 'stage'));
  });

  it('moves a point on three axes by key, and says what followed', async () => {
    const element = await patches();
    expect(handles(element)).to.have.length(49);
    const before = element.patches[0][3][3];
    handleNamed(element, 'Patch 1, row 4, column 4').focus();
    await press('ArrowUp', 'ArrowRight', 'PageUp');
    element.patches[3][0][0].forEach((value, axis) => expect(value).to.be.above(before[axis]));
    expect(spoken(element)).to.contain('8 points follow; 4 seams, all C¹');
  });

  it('selects a patch by click or key, and shows only its net', async () => {
    const element = await patches('show="surface"');
    expect(handles(element)).to.have.length(0);
    await click(onPatch(element, 2));
    expect(element.selectedPatch).to.equal(2);
    expect(handles(element)).to.have.length(16);
    await press('.');
    expect(readout(element)).to.contain('Patch 4');
    await press('Escape');
    expect(element.selectedPatch).to.equal(null);
  });

  it('removes a patch, and fills the notch from a point on its edge', async () => {
    const element = await patches('selected-patch="3"');
    await click(control(element, 'Remove the patch'));
    expect(kinds(element)).to.equal('C1 C1');
    handleNamed(element, 'Patch 2, row 2, column 4').focus();
    await press('a');
    expect(kinds(element)).to.equal('C1 C1 C1 C1');
    expect(spoken(element)).to.contain('Patch added');
    await press('Delete');
    expect(element.patches).to.have.length(3);
  });

  it('adds a patch with the button beside a free edge', async () => {
    const element = await patches('selected-patch="0" camera="0 90 0.7"');
    const [x, y] = onPatch(element, 0, 0, 0.5);
    await click([x - 30, y]);
    expect(element.seams.at(-1)).to.deep.include({
      continuity: 'C1',
      edges: [
        { patch: 0, side: 3 },
        { patch: 4, side: 0 },
      ],
    });
    expect(element.selectedPatch).to.equal(4);
  });

  it('starts from nothing by click and by key', async () => {
    const element = await patches('points=""');
    await click(part(element, 'stage'));
    expect(element.patches).to.have.length(1);
    await press('Control+z', 'a');
    expect(element.patches).to.have.length(1);
    expect(element.error).to.equal(null);
  });

  it('drags the selected patch of an exploded view by its true coordinates', async () => {
    const element = await patches('explode="0.4" selected-patch="0"');
    const target = await lift(element, 0, 1, 3);
    expect(
      distance(centreOf(handleNamed(element, 'Patch 1, row 2, column 4')), target),
    ).to.be.below(2);
    expect(kinds(element)).to.equal('C1 C1 C1 C1');
  });

  for (const [attribute, keys] of [
    ['readonly', 's ArrowUp a Delete'],
    ['fixed-count', 'a Delete'],
    ['controls="none"', 's a Delete'],
  ]) {
    it(`ignores ${keys} under ${attribute}`, async () => {
      const element = await patches(`preset="continuity" selected-patch="0" ${attribute}`);
      const before = element.patches;
      handles(element)[0].focus();
      await press(...keys.split(' '));
      expect(element.patches).to.deep.equal(before);
    });
  }

  it('moves a point from code with no event, and refuses a bad one by name', async () => {
    const element = await patches();
    const changes = record(element, 'bezier-change');
    element.movePoint(3, 0, 0, [0.1, 0.2, 3]);
    expect(element.patches[0][3][3]).to.deep.equal([0.1, 0.2, 3]);
    expect(kinds(element)).to.equal('C1 C1 C1 C1');
    expect(changes).to.have.length(0);
    const before = element.patches;
    for (const [call, message] of [
      [[4, 0, 0, [0, 0, 0]], 'no point at'],
      [[0, 0.5, 0, [0, 0, 0]], 'no point at'],
      [[0, 0, 0, [0, 0]], 'x, y and z'],
      [[0, 0, 0, [0, NaN, 0]], 'finite'],
    ]) {
      element.movePoint(...call);
      expect(element.error).to.contain(message);
    }
    element.patches = [[[[0, 0, 0]], []]];
    expect(element.error).to.contain('Patch 1');
    expect(element.patches).to.deep.equal(before);
  });

  it('smooths every seam by key, as one step of the history', async () => {
    const element = await patches('preset="continuity"');
    part(element, 'stage').focus();
    await press('s');
    expect(kinds(element)).to.equal('C1 C1 C1');
    expect(spoken(element)).to.contain('3 seams, all C¹');
    await press('Control+z');
    expect(kinds(element)).to.equal('C0 C1 G1');
  });

  it('explodes by slider and by key, and leaves the model as it is', async () => {
    const element = await patches();
    const before = element.patches;
    await click(control(element, 'More'));
    await click(control(element, 'Explode'));
    expect(element.explode).to.be.closeTo(0.5, 0.05);
    expect(handles(element)).to.have.length(0);
    await press('Escape');
    part(element, 'stage').focus();
    await press('e');
    expect(handles(element)).to.have.length(49);
    await press('e');
    expect(element.explode).to.equal(0.4);
    expect(element.patches).to.deep.equal(before);
  });

  it('selects a patch and drags its point by touch', async () => {
    const element = await patches('show="surface seams"');
    await touch('touchStart', onPatch(element, 1));
    await touch('touchEnd');
    expect((await settled(element)).selectedPatch).to.equal(1);
    const [x, y] = element.toClient(element.patches[1][1][1]);
    await touch('touchStart', [x, y]);
    await touch('touchMove', [x, y - 40]);
    await touch('touchEnd');
    expect(distance(element.toClient(element.patches[1][1][1]), [x, y - 40])).to.be.below(2);
    expect(kinds(element)).to.equal('C1 C1 C1 C1');
  });

  it('describes its seams', async () => {
    const element = await patches('preset="continuity"');
    expect(description(element)).to.contain('4 Bézier patches of degree 3 by 3');
    expect(description(element)).to.contain('between patches 2 and 3 is G¹');
  });

  it('says the same of a smooth seam as of a crease while the seams layer is off', async () => {
    const told = [];
    for (const rise of [0, 0.01]) {
      const element = await patches('show="surface net" join="c0"');
      element.movePoint(0, 1, 2, add(element.patches[0][1][2], [0, 0, rise]));
      element.join = 'c1';
      handleNamed(await settled(element), 'Patch 1, row 2, column 4').focus();
      await press('ArrowUp');
      expect(kinds(element)).to.equal(rise ? 'C0 C1 C1 C1' : 'C1 C1 C1 C1');
      const names = handles(element).map(({ ariaLabel }) => ariaLabel.replace(/\(.*/, ''));
      told.push([
        part(element, 'toolbar').textContent,
        readout(element),
        description(element),
        spoken(element),
        names,
      ]);
      element.remove();
    }
    expect(told[1]).to.deep.equal(told[0]);
  });
});
