import { expect } from '@open-wc/testing';
import { patchesModel as model } from '../../../src/scenes/patches/model.js';
import { presetScene } from '../../../src/scenes/model.js';
import { toAttributes } from '../../../src/scenes/state.js';
import { teapot } from '../../../src/core/surface/teapot.js';
import { distance } from '../../../src/core/vector.js';
import { sheet } from '../../core/surface/models.js';
import { watchWebGL } from '../../render/space/support.js';
import {
  centreOf,
  colorGap,
  countChanged,
  countColor,
  drag,
  handles,
  hold,
  moveMouse,
  part,
  picture,
  pixelAt,
  press,
  readout,
  release,
  settled,
  themeColor,
  until,
} from '../../support/browser.js';
import { kinds, onPatch, patches } from './support.js';

const webGL = watchWebGL();

describe('<bezier-patches> drawing', () => {
  it('paints four patches in four colours', async () => {
    const element = await patches('show="surface"');
    const colors = [0, 1, 2, 3].map((patch) => pixelAt(element, onPatch(element, patch)));
    const order = ([r, g, b]) => `${[r > g, g > b, b > r]}`;
    expect(colors.map(order)).to.deep.equal([0, 1, 2, 3].map((i) => order(themeColor(element, i))));
  });

  it('keeps the points of a bare tag apart', async () => {
    const places = handles(await patches()).map(centreOf);
    const gaps = places.flatMap((a, i) => places.slice(0, i).map((b) => distance(a, b)));
    expect(Math.min(...gaps)).to.be.above(16);
  });

  /** Which of the points across the seam from patch 1, row 2, column 3 have a ring. */
  const ringed = (element) =>
    [0, 1, 2].filter((column) => {
      const [x, y] = element.toClient(element.patches[2][1][column]);
      const accent = themeColor(element, 'accent');
      return [7, 8, 9, 10].some((out) => colorGap(pixelAt(element, [x + out, y]), accent) < 25);
    });

  it('rings the points that would follow the one under the pointer', async () => {
    const element = await patches('theme="dark"');
    expect(ringed(element)).to.deep.equal([]);
    await moveMouse(element.toClient(element.patches[0][1][2]));
    expect(ringed(await settled(element))).to.deep.equal([1]);
  });

  it('rings them only during the drag while the seams layer is off', async () => {
    const element = await patches('theme="dark" show="surface net"');
    const [x, y] = element.toClient(element.patches[0][1][2]);
    await moveMouse([x, y]);
    expect(ringed(await settled(element))).to.deep.equal([]);
    await hold([x, y], [x, y + 20]);
    expect(ringed(await settled(element))).to.deep.equal([1]);
    await release();
  });

  it('colours each seam by its continuity, and none with the layer off', async () => {
    const element = await patches('preset="continuity" show="surface seams"');
    const drawn = (color) => countColor(element, themeColor(element, color), 6);
    expect(
      colorGap(pixelAt(element, onPatch(element, 2, 1, 0.5)), themeColor(element, 'warn')),
    ).to.be.below(12);
    expect(
      colorGap(pixelAt(element, onPatch(element, 1, 1, 4.5 / 8)), themeColor(element, 4)),
    ).to.be.below(30);
    expect(drawn('warn')).to.be.above(200);
    element.show = ['surface'];
    await settled(element);
    expect([drawn('warn'), drawn(4)]).to.deep.equal([0, 0]);
  });

  it('breaks the zebra stripes at a crease, and only there', async () => {
    const element = await patches('preset="continuity" show="zebra" density="48"');
    const isLight = (...place) => pixelAt(element, onPatch(element, ...place))[1] > 80;
    const breaks = (patch) =>
      Array.from({ length: 40 }, (_, i) => (i + 5) / 50).filter(
        (v) => isLight(patch, 0.99, v) !== isLight(patch + 1, 0.01, v),
      ).length;
    expect(breaks(2)).to.be.above(2 * Math.max(breaks(0), breaks(1), 4));
  });

  it('draws each layer, and opens gaps when exploded', async () => {
    const element = await patches('show="surface" camera="0 90"');
    const plain = picture(element);
    for (const layer of ['net', 'seams', 'wireframe', 'zebra']) {
      element.show = ['surface', layer];
      expect(countChanged(plain, picture(await settled(element))), layer).to.be.above(300);
    }
    const saturation = (color) => Math.max(...color) - Math.min(...color);
    element.show = ['surface'];
    expect(
      saturation(pixelAt(await settled(element), onPatch(element, 0, 0.95, 0.95))),
    ).to.be.above(60);
    element.explode = 0.5;
    expect(
      saturation(pixelAt(await settled(element), onPatch(element, 0, 0.95, 0.95))),
    ).to.be.below(30);
  });

  it('uploads less for a move that changes one patch than for one that changes four', async () => {
    const element = await patches();
    const uploadsFor = async (row, column) => {
      // By key, since a slow device draws a drag as a draft, which uploads nothing.
      handles(element)[4 * row + column].focus();
      await settled(element);
      const before = webGL.uploads;
      await press('ArrowUp');
      await settled(element);
      return webGL.uploads - before;
    };
    expect(await uploadsFor(1, 1)).to.be.within(1, (await uploadsFor(3, 3)) - 3);
  });

  it('loads a Newell file unaltered, and draws it through WebGL', async () => {
    const points = teapot().flat(2);
    const indices = teapot().map((_, patch) =>
      Array.from({ length: 16 }, (_, i) => 16 * patch + i + 1),
    );
    const text = [32, ...indices, points.length, ...points].join('\n');
    const element = await patches(
      `src="${URL.createObjectURL(new Blob([text]))}" show="surface seams"`,
    );
    await until(() => readout(element).includes('32 patches'));
    const before = webGL.vertices;
    element.density = 10;
    await settled(element);
    expect(webGL.vertices - before).to.be.at.least(32 * 600);
    expect(element.patches).to.deep.equal(teapot());
    expect(readout(element)).to.contain('46 C¹, 6 G¹');
    expect(
      colorGap(pixelAt(element, onPatch(element, 4)), themeColor(element, 'paper')),
    ).to.be.above(100);
  });

  it('loads and orbits 2,000 patches', async () => {
    const element = await patches();
    element.patches = sheet(50, 40);
    await settled(element);
    expect(readout(element)).to.contain('3910 seams, all C¹');
    const before = picture(element);
    const { x, y } = part(element, 'stage').getBoundingClientRect();
    await drag([x + 30, y + 30], [x + 130, y + 30]);
    expect(countChanged(before, picture(await settled(element)))).to.be.above(20_000);
  });

  it('has presets that are what they say, and that attributes and state reproduce', async () => {
    const seams = {
      four: 'C1 '.repeat(4),
      continuity: 'C0 C1 G1',
      cube: 'C0 '.repeat(12),
      star: 'G1 '.repeat(5),
      teapot: 'C1 '.repeat(46) + 'G1 '.repeat(6),
    };
    expect(Object.keys(model.presets)).to.deep.equal(Object.keys(seams));
    for (const [name, expected] of Object.entries(seams)) {
      const [original, byAttributes, byState] = [0, 1, 2].map(() =>
        document.createElement('bezier-patches'),
      );
      original.preset = name;
      expect(kinds(original)).to.equal(expected.trim());
      for (const entry of Object.entries(toAttributes(model, presetScene(model, name))))
        byAttributes.setAttribute(...entry);
      byState.state = original.state;
      for (const copy of [byAttributes, byState])
        expect(JSON.stringify(copy.state)).to.equal(JSON.stringify(original.state));
    }
    expect((await patches('patches="[]"')).patches).to.deep.equal([]);
  });
});
