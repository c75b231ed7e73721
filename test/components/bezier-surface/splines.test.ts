import { expect } from '@open-wc/testing';
import { evaluateNurbsSurface } from '../../../src/core/surface/index.js';
import { distance } from '../../../src/core/vector.js';
import {
  centreOf,
  click,
  control,
  countChanged,
  drag,
  handles,
  part,
  picture,
  pixelAt,
  press,
  record,
  settled,
  touch,
  typeInto,
  until,
} from '../../support/browser.js';
import { isBlue, isOrange, shifted, surface } from './support.js';

const seenAt = (element, u, v) => element.toClient(evaluateNurbsSurface(element.surface, u, v));
const handleNamed = (element, name) =>
  handles(element).find((handle) => handle.ariaLabel.startsWith(name));

describe('<bezier-surface> with knots, weights or a profile', () => {
  it('draws a sphere with a round outline', async () => {
    const element = await surface('preset="sphere" show="surface" camera="0 0"');
    // The eye is near, so the outline is a little outside the great circle.
    for (const degrees of [0, 22, 45, 100, 160]) {
      const [x, z] = [Math.cos, Math.sin].map((wave) => wave((degrees * Math.PI) / 180));
      const isLit = (radius) =>
        isBlue(pixelAt(element, element.toClient([radius * x, 0, radius * z])));
      expect([0.98, 1.04].map(isLit), `${degrees}°`).to.eql([true, false]);
    }
  });

  it("colours a point's support, and inserts a knot by button and by key", async () => {
    const element = await surface('preset="b-spline" camera="0 90"');
    await click(element.toClient(element.net[5][5]));
    await settled(element);
    const strong = [2.93, 0.4].map((t) => isOrange(pixelAt(element, seenAt(element, t, t))));
    expect(strong).to.eql([true, false]);
    const before = evaluateNurbsSurface(element.surface, 2.2, 0.7);
    await click(control(element, 'Insert knot at u'));
    part(element, 'stage').focus();
    await press('j');
    expect([element.net[0].length, element.net.length]).to.eql([7, 7]);
    element.insertKnot('u', 0.5);
    expect(element.knotsU).to.eql([0, 0, 0, 0, 0.5, 1, 2, 2.5, 3, 3, 3, 3]);
    expect(distance(evaluateNurbsSurface(element.surface, 2.2, 0.7), before)).to.be.below(1e-12);
  });

  it("takes a weight in a point's editor", async () => {
    const element = await surface('preset="cylinder"');
    await click(handleNamed(element, 'P₇,₁'));
    await typeInto(control(element, 'w'), '1/2');
    expect(element.weights[16]).to.equal(0.5);
  });

  it('lets S(u, v) be dragged over the surface by mouse and finger, with no edit', async () => {
    const element = await surface('preset="dome" show="surface tangent-plane" readonly');
    const [changes, { camera }] = [record(element, 'bezier-change'), element];
    await drag(seenAt(element, 0.6, 0.4), seenAt(element, 0.2, 0.3));
    expect(distance([element.u, element.v], [0.2, 0.3])).to.be.below(0.015);
    await settled(element);
    await touch('touchStart', seenAt(element, element.u, element.v));
    await touch('touchMove', seenAt(element, 0.8, 0.6));
    await touch('touchEnd');
    expect(distance([element.u, element.v], [0.8, 0.6])).to.be.below(0.015);
    expect([changes.length, element.camera]).to.eql([0, camera]);
  });

  it('reshapes a vase from its profile, by pointer and by key', async () => {
    const element = await surface('preset="vase"');
    const [before, [r, z]] = [picture(element), element.profile[4]];
    const to = shifted(centreOf(handleNamed(element, 'C₄')), 50, 0);
    await drag(handleNamed(element, 'C₄'), to);
    expect(element.profile[4][0]).to.be.above(r + 0.5);
    expect(element.profile[4][1]).to.be.closeTo(z, 0.03);
    expect(countChanged(before, picture(await settled(element)))).to.be.above(2000);
    await press('ArrowUp', 'a');
    expect(element.profile[4][1]).to.be.above(z);
    expect(element.profile).to.have.length(8);
  });

  it('plays the angle of a revolution, and draws only as far as that', async () => {
    const element = await surface('preset="vase" camera="0 90" angle="90"');
    const isLit = (x, y) => isBlue(pixelAt(element, element.toClient([x, y, 1.5])));
    expect([isLit(1, 1), isLit(-1, 1)]).to.eql([true, false]);
    await click(control(element, 'Play'));
    await until(() => element.angle > 100);
    control(element, 'Angle').focus();
    await press('End');
    expect([element.playing, element.angle]).to.eql([false, 360]);
  });

  it('opens its own exact files, and passes on what a reader left out', async () => {
    const torus = await surface('preset="torus"');
    const element = await surface();
    for (const text of [torus.toOBJ({ exact: true }), torus.toGeomdl()]) {
      element.preset = 'vase';
      element.points = text;
      expect(element.surface).to.eql(torus.surface);
    }
    const notices = record(element, 'bezier-notice');
    element.points = `${torus.toOBJ({ exact: true })}f 1 2 3\n`;
    await settled(element);
    expect(notices).to.have.length(1);
    expect(part(element, 'notice').textContent).to.match(/face|polygon/i);
  });
});
