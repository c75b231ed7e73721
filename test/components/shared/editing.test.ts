import { expect, fixture } from '@open-wc/testing';
import {
  centreOf,
  click,
  control,
  countChanged,
  drag,
  handles,
  hold,
  moveMouse,
  part,
  picture,
  press,
  record,
  release,
  settled,
  typeInto,
  until,
} from '../../support/browser.js';
import {
  background,
  dragHandle,
  drop,
  forEachScene,
  heard,
  offset,
  paste,
  pressOnHandle,
} from './support.js';

const spoken = (element) => element.shadowRoot.querySelector('[aria-live]').textContent;

/** The coordinates in a handle's name. */
const coordinates = (handle) =>
  handle.ariaLabel
    .match(/\(([^()]*)\)$/)[1]
    .replaceAll('−', '-')
    .split(', ')
    .map(Number);

forEachScene('editing', ({ tag, isPlane, isMesh, first, second, markup, show }) => {
  it('fires input during a drag and one change after it, out of a shadow root too', async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = markup(`points="${first.text}"`);
    const element = await settled(root.firstElementChild);
    const [events, changes] = [heard(), record(element, 'bezier-change')];
    const [before, still] = [picture(element), element.toClient(first.points[0])];
    const to = offset(handles(element)[1], 24, 18);
    await hold(handles(element)[1], to);
    expect(events).to.deep.equal(['input']);
    expect(element.toClient(first.points[0]), 'the view holds still').to.deep.equal(still);
    centreOf(handles(element)[1]).forEach((at, i) => expect(at).to.be.closeTo(to[i], 1.5));
    expect(countChanged(before, picture(element))).to.be.above(200);
    await release();
    expect(events).to.deep.equal(['input', 'change']);
    expect(changes[0].detail.state).to.deep.equal(element.state);
  });

  it('fires both events for a key or a button, and announces each change', async () => {
    const element = await show();
    const [start, events] = [element.state, heard()];
    await pressOnHandle(element, 'ArrowUp');
    const edited = element.state;
    expect(spoken(element)).to.contain(handles(element)[1].ariaLabel);
    await click(control(element, 'Undo'));
    expect(element.state).to.deep.equal(start);
    expect(spoken(element)).to.match(/^Undo/);
    await pressOnHandle(element, 'Control+y');
    expect(element.state).to.deep.equal(edited);
    expect(events.join(' ')).to.equal('input change input change input change');
  });

  it('takes a drag back on Escape, for those who followed it too', async () => {
    const element = await show();
    const [start, events, inputs] = [element.state, heard(), record(element, 'bezier-input')];
    await hold(handles(element)[1], offset(handles(element)[1], 24, 18));
    await press('Delete', 'Escape');
    await release();
    expect([element.state, inputs.at(-1).detail.state]).to.deep.equal([start, start]);
    expect(events).to.deep.equal(['input', 'input']);
  });

  it('has one tab stop for its handles, each named with its coordinates', async () => {
    const element = await show();
    await pressOnHandle(element, ']');
    const stops = handles(element).filter(({ tabIndex }) => !tabIndex);
    expect(stops.length).to.equal(1);
    expect(stops[0] === handles(element)[2] && stops[0].matches(':focus')).to.equal(true);
    // After a mesh's vertex come its edges, which have no coordinates.
    if (isMesh) {
      expect(stops[0].ariaLabel).to.equal('V₀V₁');
      await press('[');
      stops[0] = element.shadowRoot.activeElement;
    }
    const drawnAt = centreOf(stops[0]);
    element
      .toClient(coordinates(stops[0]))
      .forEach((at, i) => expect(at).to.be.closeTo(drawnAt[i], 1));
  });

  it('takes typed coordinates, and never keeps showing what it refused', async () => {
    const element = await show();
    await pressOnHandle(element, 'Enter');
    await typeInto(control(element, 'x'), '5/4');
    expect(coordinates(handles(element)[1])[0]).to.equal(1.25);
    await typeInto(control(element, 'x'), 'abc');
    expect(control(element, 'x').validationMessage).to.match(/Type a number/);
    await press('Tab');
    expect(control(element, 'x').value).to.equal('1.25');
  });

  it('lands on multiples of `snap`, by pointer and by key', async () => {
    const element = await show('snap="0.5"');
    const places = new Set([`${coordinates(handles(element)[1])}`]);
    for (const move of [dragHandle, () => press('ArrowUp')]) {
      await move(element);
      const place = coordinates(handles(element)[1]);
      expect(place.filter((value) => value % 0.5)).to.deep.equal([]);
      places.add(`${place}`);
    }
    expect(places.size).to.equal(3);
  });

  it('moves, but neither adds nor removes, under `fixed-count`', async () => {
    const element = await show('fixed-count');
    const start = element.state;
    await click(background(element));
    await pressOnHandle(element, 'a', 'Delete', '+', '-');
    expect(element.points).to.deep.equal(first.points);
    drop(element, isPlane ? second.text : JSON.stringify({ version: 1, net: [], patches: [] }));
    await until(() => element.error);
    expect(element.error).to.match(/fixed number/);
    await dragHandle(element);
    expect(element.state).not.to.deep.equal(start);
    expect(element.points.length).to.equal(first.points.length);
  });

  it('is locked by `readonly`: pointer, keyboard, paste, drop, undo and Open', async () => {
    const element = await show();
    await pressOnHandle(element, 'ArrowUp');
    element.readonly = true;
    await settled(element);
    const [start, events] = [element.state, heard()];
    await dragHandle(element);
    await pressOnHandle(element, 'ArrowUp', 'a', 'Delete', '+', '-', 'Control+z');
    await paste(element, second.text);
    expect(drop(element, second.text)).to.equal(false);
    await click(control(element, 'More'));
    expect(control(element, 'Open…').ariaDisabled).to.equal('true');
    await click(control(element, 'Reset'));
    expect([element.state, events]).to.deep.equal([start, []]);
    await click(background(element));
    await drag(background(element), offset(background(element), 60, 5));
    expect(events.filter((type) => type !== 'view')).to.deep.equal([]);

    const over = new DragEvent('dragover', { cancelable: true });
    element.dispatchEvent(over);
    expect(over.defaultPrevented, 'a refused file must not replace the page').to.equal(true);
  });

  if (isPlane) {
    it('shows `view`, with y up and one scale, even after a zoom', async () => {
      const element = await show('view="-10 -10 10 10"');
      await pressOnHandle(element, 'z');
      element.view = [0, 0, 4, 4];
      const [[left, low], [right, high]] = [
        [0, 0],
        [4, 4],
      ].map((at) => element.toClient(at));
      const { top, bottom } = part(element, 'stage').getBoundingClientRect();
      expect([high, low, right - left].map(Math.round)).to.deep.equal(
        [top, bottom, bottom - top].map(Math.round),
      );
      element.view = '1 1 0 0';
      expect(element.error).to.match(/view: .*xmin ymin xmax ymax/);
    });
  }

  if (tag === 'bezier-curve') {
    it('can still undo after a slider is let go where it began', async () => {
      const element = await show('t="0.5" controls="t history"');
      await pressOnHandle(element, 'ArrowUp');
      const slider = element.shadowRoot.querySelector('[type=range]');
      await hold(slider, offset(slider, 40, 0));
      await moveMouse(slider);
      await release();
      element.undo();
      expect([element.t, element.points]).to.deep.equal([0.5, first.points]);
    });
  }
});
