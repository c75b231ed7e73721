import { expect, fixture } from '@open-wc/testing';
import {
  control,
  countChanged,
  handles,
  part,
  picture,
  record,
  settled,
  until,
} from '../../support/browser.js';
import { chooseInMenu, drop, forEachScene, heard, pressOnHandle } from './support.js';

afterEach(() => localStorage.clear());

forEachScene('state', ({ tag, isMesh, first, second, markup, bare, show }) => {
  it('goes through JSON to another element, which draws the same picture', async () => {
    const source = await show();
    await pressOnHandle(source, 'ArrowDown');
    source.shadowRoot.activeElement.blur();
    const json = JSON.stringify(source.state);
    expect(JSON.parse(json)).to.deep.equal(source.state).and.include({ version: 1, type: tag });
    const copy = await bare();
    // A mesh draws the stencil of the vertex that is picked, which is not part of the state.
    if (isMesh) {
      await pressOnHandle(copy, 'ArrowUp');
      copy.shadowRoot.activeElement.blur();
    }
    for (const element of [source, copy]) {
      element.points = second.points;
      element.state = JSON.parse(json);
      await settled(element);
    }
    expect(copy.state).to.deep.equal(JSON.parse(json));
    expect(countChanged(picture(source), picture(copy))).to.equal(0);
  });

  it('keeps every preset through its state', () => {
    const Element = customElements.get(tag);
    for (const preset of Object.keys(Element.model.presets)) {
      const source = Object.assign(new Element(), { preset });
      const copy = Object.assign(new Element(), { state: JSON.stringify(source.state) });
      expect([source.error, copy.error, copy.state], preset).to.deep.equal([
        null,
        null,
        source.state,
      ]);
    }
  });

  it('hands out copies, with real types', async () => {
    const element = await show('snap="0.5" fixed-count show="none"');
    element.points[0][0] = 99;
    element.state.show.push('grid');
    const { points, snap, fixedCount, readonly, show: layers } = element;
    expect([points, snap, fixedCount, readonly, layers]).to.deep.equal([
      first.points,
      0.5,
      true,
      false,
      [],
    ]);
  });

  it('takes a saved state as `points`, under the attributes beside it', async () => {
    const { state } = await show();
    const element = await bare(`readonly show="none" points='${JSON.stringify(state)}'`);
    expect([element.points, element.readonly, element.show]).to.deep.equal([
      first.points,
      true,
      [],
    ]);
  });

  it('undoes, redoes and resets from code, with no events', async () => {
    const element = await show();
    const start = element.state;
    await pressOnHandle(element, 'ArrowUp');
    const edited = element.state;
    expect(edited).not.to.deep.equal(start);
    const events = heard();
    const steps = { undo: start, redo: edited, reset: start };
    for (const [method, state] of [...Object.entries(steps), ['undo', edited]]) {
      element[method]();
      expect(element.state, method).to.deep.equal(state);
    }
    element.state = start;
    element.points = second.points;
    element.setAttribute('show', 'none');
    await settled(element);
    expect(events).to.deep.equal([]);
  });

  it('keeps the history when a page hands the state back', async () => {
    const element = await show();
    const start = element.state;
    element.addEventListener('bezier-change', ({ detail }) => (element.state = detail.state));
    await pressOnHandle(element, 'ArrowUp');
    element.undo();
    expect(element.state).to.deep.equal(start);
  });

  it('brings the view back when a far larger file is undone', async () => {
    const element = await show();
    const place = element.toClient(first.points[1]);
    drop(element, second.text);
    await until(() => `${element.points}` === `${second.points}`);
    element.undo();
    expect(element.toClient(first.points[1])).to.deep.equal(place);
  });

  it("undoes a preset from the menu whole, and keeps the author's options", async () => {
    const element = await show('controls="presets history" snap="0.25" show="none"');
    const start = element.state;
    control(element, 'More').click();
    const menu = control(element, 'Example');
    menu.selectedIndex = menu.length - 1;
    menu.dispatchEvent(new Event('change'));
    expect(element.points).not.to.deep.equal(first.points);
    expect([element.snap, element.controls]).to.deep.equal([0.25, ['presets', 'history']]);
    element.snap = 1;
    element.undo();
    expect([element.state, element.snap]).to.deep.equal([start, 1]);
  });

  it('submits its state with a form, and is reset with it', async () => {
    const form = await fixture(`<form>${markup(`name="answer" points="${first.text}"`)}</form>`);
    const element = await settled(form.firstElementChild);
    const submitted = () => new FormData(form).getAll('answer').map((json) => JSON.parse(json));
    const start = element.state;
    expect(submitted()).to.deep.equal([start]);
    await pressOnHandle(element, 'ArrowUp');
    expect(submitted()).to.deep.equal([element.state]).and.not.deep.equal([start]);
    form.reset();
    expect([element.state, submitted()]).to.deep.equal([start, [start]]);
    element.points = second.points;
    expect(submitted(), 'straight after a set').to.deep.equal([element.state]);
    element.setAttribute('disabled', '');
    expect(submitted()).to.deep.equal([]);
  });

  it('keeps work under `storage-key`, and Reset returns to the markup', async () => {
    const before = await show('storage-key="work"');
    const start = before.state;
    await pressOnHandle(before, 'ArrowUp');
    before.remove();
    const after = await show('storage-key="work"');
    expect(after.state).to.deep.equal(before.state).and.not.deep.equal(start);
    await chooseInMenu(after, 'Reset');
    expect([after.state, JSON.parse(localStorage.work)]).to.deep.equal([start, start]);
  });

  it('refuses a newer state clearly, and leaves it in storage', async () => {
    const newer = (localStorage.work = JSON.stringify({ version: 2, type: tag }));
    const element = await show('storage-key="work"');
    expect(element.error).to.match(/newer format, version 2/);
    expect(element.points).to.deep.equal(first.points);
    await pressOnHandle(element, 'ArrowUp');
    element.state = { ...element.state };
    expect(localStorage.work).to.equal(newer);
  });

  it('names the cause of bad input, and keeps the last good scene', async () => {
    const element = await show();
    const start = element.state;
    const errors = record(element, 'bezier-error');
    const layer = element.constructor.model.layers[0];
    for (const [name, value, message] of [
      ['show', 'nonsense', new RegExp(`show: "nonsense" is unknown. The choices are: ${layer}, `)],
      ['controls', 'nonsense', /controls: .*choices are: .*history/],
      ['preset', 'nonsense', /preset: .*choices are: \w/],
      ['theme', 'blue', /theme: .*auto, light, dark/],
      ['snap', '-1', /snap: .*at least 0/],
      ['points', '0,0 <img src=x>', /points: /],
      ['points', [[0, NaN]], /points: /],
      ['state', null, /not a saved scene/],
      ['state', '{', /not valid JSON/],
      ['state', { version: 1, type: 'other-tag' }, /"other-tag"/],
      ['state', { ...start, show: 7 }, /show: /],
    ]) {
      element[name] = value;
      expect(element.error, name).to.match(message);
      await element.updateComplete;
      expect(part(element, 'error').textContent).to.contain(element.error);
      expect(errors.splice(0).map(({ detail }) => detail.message)).to.deep.equal([element.error]);
      expect(element.state, name).to.deep.equal(start);
    }
    expect(element.shadowRoot.querySelector('img')).to.equal(null);
    element.points = second.points;
    await settled(element);
    expect([element.error, part(element, 'error')]).to.deep.equal([null, null]);
  });

  it('applies the good attributes beside a bad one', async () => {
    const element = await show('theme="blue" readonly');
    expect([element.points, element.readonly]).to.deep.equal([first.points, true]);
  });

  it('is blank, with a hint, under points=""', async () => {
    const element = await bare('points=""');
    expect([element.error, element.points, handles(element)]).to.deep.equal([null, [], []]);
    expect(part(element, 'stage').textContent.trim()).to.have.length.above(10);
    expect(part(element, 'stage').tabIndex).to.equal(0);
    element.state = JSON.stringify(element.state);
    expect([element.error, element.points]).to.deep.equal([null, []]);
    expect((await element.toPNG()).type).to.equal('image/png');
  });
});
