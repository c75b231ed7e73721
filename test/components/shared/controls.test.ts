// The frame around a figure: its place in a form, the point editor, the menu and the view.
import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  centreOf,
  click,
  control,
  handles,
  mount,
  part,
  press,
  record,
  settled,
  typeInto,
} from '../../support/browser.js';
import {
  chooseInMenu,
  dragHandle,
  drop,
  forEachScene,
  pressOnHandle,
  replaceMethod,
} from './support.js';

const curveWith = (attributes = '') =>
  mount(`<bezier-curve points="0,0 3,3 4,3 6,0" ${attributes}></bezier-curve>`);

const boxOf = (element, selector) =>
  element.shadowRoot.querySelector(selector).getBoundingClientRect();

forEachScene('as a form control', ({ markup, second }) => {
  it('is neither edited nor submitted in a disabled fieldset, until that is enabled', async () => {
    const form = await fixture(`<form><fieldset disabled>${markup('name="a"')}</fieldset></form>`);
    const figure = await settled(form.querySelector('[name]'));
    const before = figure.state;
    await dragHandle(figure);
    await pressOnHandle(figure, 'ArrowUp');
    expect(drop(figure, second.text)).to.equal(false);
    expect(figure.state).to.deep.equal(before);
    expect([new FormData(form).has('a'), figure.willValidate]).to.deep.equal([false, false]);
    form.firstChild.disabled = false;
    await dragHandle(await settled(figure));
    expect(JSON.parse(new FormData(form).get('a')))
      .to.deep.equal(figure.state)
      .and.not.deep.equal(before);
  });
});

describe('as a form control', () => {
  it('has a label, a form and a validity', async () => {
    const page = await fixture(`<div><form id="f"></form><label for="c">Your arch</label>
      <bezier-curve id="c" form="f" name="a"></bezier-curve></div>`);
    const [form, label, curve] = page.children;
    await settled(curve);
    expect([curve.form, curve.labels[0]]).to.have.ordered.members([form, label]);
    expect(part(curve, 'stage').ariaLabel).to.equal('Your arch');
    await click(label);
    expect(curve.shadowRoot.activeElement).to.equal(handles(curve)[0]);
    curve.setCustomValidity('Too flat');
    expect([form.checkValidity(), curve.validationMessage]).to.deep.equal([false, 'Too flat']);
    curve.setCustomValidity('');
    expect(form.checkValidity()).to.equal(true);
    curve.disabled = true;
    expect(new FormData(form).has('a')).to.equal(false);
  });
});

describe('the point editor', () => {
  it('typing replaces a coordinate, and Escape keeps the old one', async () => {
    const curve = await curveWith();
    await pressOnHandle(curve, 'Enter');
    await sendKeys({ type: '14/9' });
    await press('Tab');
    await sendKeys({ type: '7' });
    await press('Escape');
    expect(curve.points[1]).to.deep.equal([14 / 9, 3]);
    await press('Enter');
    expect(control(curve, 'x').value).to.equal('14/9');
  });

  it('a fraction too long for its field is written as a decimal', async () => {
    const curve = await mount('<bezier-curve points="0,0 784/627,1 3,0"></bezier-curve>');
    await pressOnHandle(curve, 'Enter');
    expect(control(curve, 'x').value).to.equal('1.2504');
  });

  it('hides nothing of the figure on a phone', async () => {
    const curve = await curveWith('style="width: 320px"');
    const stage = boxOf(curve, '[part=stage]');
    await click(handles(curve)[1]);
    expect(boxOf(curve, '.editor').top).to.be.at.least(stage.bottom);
    expect(boxOf(curve, '[part=stage]').height).to.equal(stage.height);
  });

  it('a handle says how to reach the next, and the keys have a name of their own', async () => {
    const curve = await curveWith();
    const help = curve.shadowRoot.getElementById(
      handles(curve)[0].getAttribute('aria-describedby'),
    );
    expect(help.textContent).to.include('N goes to the next point');
    await pressOnHandle(curve, '?');
    expect(curve.shadowRoot.querySelector('[role=dialog]').ariaLabel).to.equal('Keys');
  });
});

describe('the view', () => {
  const moveFar = async (curve) => {
    await pressOnHandle(curve, 'Enter');
    await typeInto(control(curve, 'x'), '40');
  };

  it('goes back with Undo', async () => {
    const curve = await curveWith();
    const before = curve.toClient([6, 0]);
    await moveFar(curve);
    expect(curve.toClient([6, 0])[0]).to.be.below(before[0] - 100);
    await press('Escape', 'Control+z');
    expect(curve.toClient([6, 0])).to.deep.equal(before);
  });

  it('goes back from the menu', async () => {
    const curve = await curveWith('style="--bezier-height: 200px"');
    const before = curve.toClient([6, 0]);
    await moveFar(curve);
    await typeInto(control(curve, 'x'), '3');
    await chooseInMenu(curve, 'Reset the view');
    expect(curve.toClient([6, 0])).to.deep.equal(before);
  });
});

describe('the menu', () => {
  it('leaves the figure in view, in named groups, with no layer that would draw nothing', async () => {
    const curve = await curveWith('style="--bezier-height: 150px"');
    await click(control(curve, 'More'));
    expect(boxOf(curve, '.popup').top).to.be.above(boxOf(curve, '[part=stage]').bottom);
    const groups = [...curve.shadowRoot.querySelectorAll('.popup > [role=group]')];
    expect(groups.map((group) => group.ariaLabel)).to.deep.equal([
      'Show',
      'Settings',
      'Figure',
      'File',
      'Share',
    ]);
    expect(() => control(curve, 'Weights')).to.throw();
    await click(control(curve, 'Rational'));
    expect(control(curve, 'Weights').ariaPressed).to.equal('true');
  });

  it('closes by its button where a pressed button takes no focus, as in Safari', async () => {
    const curve = await curveWith('style="--bezier-height: 150px"');
    await click(control(curve, 'More'));
    curve.shadowRoot.activeElement.blur();
    await new Promise((resolve) => setTimeout(resolve, 20));
    await click(centreOf(control(curve, 'More')));
    expect(curve.shadowRoot.querySelector('.popup')).to.equal(null);
  });

  it('opens files through an input that is in the page', async () => {
    const curve = await curveWith();
    let input;
    replaceMethod(HTMLInputElement.prototype, 'click', function () {
      input = { node: this, wasConnected: this.isConnected };
    });
    await chooseInMenu(curve, 'Open…');
    expect(input.wasConnected).to.equal(true);
    input.node.dispatchEvent(new Event('cancel'));
    expect(input.node.isConnected).to.equal(false);
  });

  it('a key works only where its control is offered', async () => {
    const curve = await curveWith('controls="t"');
    await pressOnHandle(curve, '+', '.');
    expect([curve.points.length, curve.t]).to.deep.equal([4, 0.41]);
  });
});

describe('messages and exports', () => {
  it('a notice shows and is fired without stopping the load', async () => {
    const curve = await curveWith();
    const notices = record(curve, 'bezier-notice');
    curve.points = '3 1\n0 0\n2 0\n1 2';
    await settled(curve);
    expect([curve.error, curve.points.length, notices.length]).to.deep.equal([null, 4, 1]);
    expect(part(curve, 'notice').textContent).to.include(notices[0].detail.message);
  });

  it('TikZ from a dark figure is that of a light one', async () => {
    expect((await curveWith('theme="dark"')).toTikZ()).to.equal(
      (await curveWith('theme="light"')).toTikZ(),
    );
  });

  it('TikZ says what Greek labels need, and is plain ASCII without them', async () => {
    const tikzIn = async (lang) =>
      (await mount(`<bezier-curve preset="cusp" lang="${lang}"></bezier-curve>`)).toTikZ();
    expect(await tikzIn('el')).to.match(/^% .*\\usepackage{textalpha}/);
    expect(await tikzIn('en')).to.match(/^\\begin[ -~\n]*$/);
  });
});
