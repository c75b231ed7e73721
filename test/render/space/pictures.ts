import { expect } from '@open-wc/testing';
import { tessellate } from '../../../src/core/surface/tessellate.js';
import { ABOVE, countPixels, differing, DOME, figure, FLAT, netOf, patch } from './support.js';

const isRed = ([red, green, blue, alpha]) => red > 200 && green < 60 && blue < 60 && alpha > 200;
const isBlue = ([red, , blue, alpha]) => blue > red + 40 && alpha === 255;
const MIDDLE = [1.5, 1.5, 0];

/** What must hold of the picture with WebGL and without it. */
export function describePictures() {
  let made = [];
  const make = (...args) => made[made.push(figure(...args)) - 1];
  afterEach(() => {
    made.forEach(({ painter }) => painter.release());
    made = [];
  });

  it('draws a patch where the camera says, and nothing beyond it', () => {
    const view = make(FLAT.flat());
    view.paint([patch(FLAT)]);
    for (const [x, y] of [
      [0.1, 0.1],
      [2.9, 0.1],
      [0.1, 2.9],
      [2.9, 2.9],
    ]) {
      expect(isBlue(view.at([x, y, 0])), `${x}, ${y}`).to.equal(true);
    }
    for (const [x, y] of [
      [-0.2, 1],
      [3.2, 1],
      [1, -0.2],
      [1, 3.2],
    ]) {
      expect(view.at([x, y, 0])[3], `${x}, ${y}`).to.equal(0);
    }
  });

  it('keeps to its area', () => {
    const view = make(FLAT.flat(), { area: [120, 10, 60, 50], orbit: [0, 90, 5, 0, 0] });
    const data = view.paint([patch(FLAT)]);
    expect(countPixels(data, isBlue)).to.equal(60 * 50);
    expect(data[4 * (10 * 200 + 120) + 3]).to.equal(255);
  });

  it('shades to show form, the same from either side', () => {
    const view = make(DOME.flat(), { orbit: ABOVE });
    const front = view.paint([patch(DOME)]);
    expect(view.at([0.6, 2, 0.6])[2]).to.be.above(view.at([2.4, 1, 0.6])[2] + 40);
    expect(differing(front, view.paint([patch(DOME.toReversed())]), 40)).to.be.below(200);
  });

  it('smooths edges', () => {
    const data = make(FLAT.flat()).paint([patch(FLAT)]);
    expect(countPixels(data, (pixel) => pixel[3] > 30 && pixel[3] < 220)).to.be.above(100);
  });

  it('draws the same picture of a model that is huge, tiny or far from the origin', () => {
    const expected = make(DOME.flat()).paint([patch(DOME)]);
    for (const [size, shift] of [
      [1e40, 0],
      [1e-30, 0],
      [1, 1e10],
    ]) {
      const net = DOME.map((row) => row.map((point) => point.map((value) => value * size + shift)));
      expect(differing(expected, make(net.flat()).paint([patch(net)]), 20)).to.be.below(10);
    }
  });

  it('draws thick lines, hidden or faint behind a patch', () => {
    const view = make(FLAT.flat(), { orbit: ABOVE });
    const line = (z, behind = 0) => [
      patch(FLAT),
      {
        kind: 'lines',
        paths: [
          [
            [0, 1.5, z],
            [3, 1.5, z],
          ],
        ],
        color: 'red',
        width: 8,
        behind,
      },
    ];
    view.paint(line(0));
    expect([-6, -3, 3, 6].map((down) => isRed(view.at(MIDDLE, 0, down)))).to.eql([
      false,
      true,
      true,
      false,
    ]);
    view.paint([patch(FLAT)]);
    const [covered] = view.at(MIDDLE);
    view.paint(line(-0.3));
    expect(view.at(MIDDLE)[0]).to.equal(covered);
    view.paint(line(-0.3, 0.4));
    expect(view.at(MIDDLE)[0]).to.be.within(covered + 50, 200);
  });

  it('draws round dots, and dashes', () => {
    const view = make(FLAT.flat(), { orbit: ABOVE });
    const red = (more) =>
      countPixels(view.paint([{ kind: 'lines', color: 'red', ...more }]), isRed);
    expect(red({ paths: [[MIDDLE]], width: 30 })).to.be.closeTo(Math.PI * 15 ** 2, 50);
    const line = { paths: [[FLAT[1][0], FLAT[1][3]]], width: 4 };
    expect(red({ ...line, dash: 8 }) / red(line)).to.be.within(0.35, 0.65);
    expect(red({ paths: [], width: 4 })).to.equal(0);
  });

  it('draws the mesh as lines or dots at the density given', () => {
    const view = make(FLAT.flat(), { orbit: ABOVE });
    const redAt = (kind, density) => {
      view.paint([{ kind, net: FLAT, color: 'red', width: 5 }], density);
      return [[1, 1, 0], [1, 1.5, 0], MIDDLE].map((point) => isRed(view.at(point)));
    };
    expect(redAt('wireframe', 3)).to.eql([true, true, false]);
    expect(redAt('samples', 3)).to.eql([true, false, false]);
    expect(redAt('samples', 2)).to.eql([false, false, true]);
  });

  it('maps values to colours, with u along a row', () => {
    const view = make(FLAT.flat(), { orbit: ABOVE });
    view.paint([
      patch(FLAT, {
        map: {
          values: [
            [-1, 1],
            [0, 0],
          ],
          low: 'lime',
          high: 'oklch(.63 .26 29)',
        },
      }),
    ]);
    const strongest = (point) => {
      const rgb = view.at(point).slice(0, 3);
      return rgb.indexOf(Math.max(...rgb));
    };
    expect(
      [
        [2.8, 0.2, 0],
        [0.2, 0.2, 0],
        [1.5, 2.8, 0],
      ].map(strongest),
    ).to.eql([0, 1, 2]);
  });

  it('draws zebra stripes', () => {
    const data = make(DOME.flat()).paint([patch(DOME, { zebra: true })]);
    expect(countPixels(data, ([red, , , alpha]) => alpha === 255 && red < 30)).to.be.above(800);
    expect(countPixels(data, ([red]) => red > 110)).to.be.above(800);
  });

  it('tints what is behind a translucent face, but not what is in front', () => {
    const view = make(DOME.flat(), { orbit: ABOVE });
    const faces = [
      [
        [-1, 0, 0.5],
        [3, 0, 0.5],
        [3, 3, 0.5],
        [-1, 3, 0.5],
      ],
    ];
    const reds = (marks) => (
      view.paint(marks),
      [
        [1.5, 1.5, 1],
        [0.2, 0.2, 0],
      ].map((point) => view.at(point)[0])
    );
    const [top, rim] = reds([patch(DOME)]);
    const tinted = reds([patch(DOME), { kind: 'faces', faces, color: 'red', opacity: 0.5 }]);
    expect(tinted[0]).to.equal(top);
    expect(tinted[1]).to.be.closeTo((rim + 255) / 2, 3);
    expect(view.at([-0.5, 0.7, 0.5])[3]).to.be.closeTo(128, 2);
  });

  it('casts a shadow on the ground', () => {
    const high = netOf(() => 3);
    const view = make([...FLAT.flat(), ...high.flat()]);
    const under = [1.3, 1.3, view.camera.frame.floor];
    view.paint([{ kind: 'ground', color: 'transparent' }]);
    expect(view.at(under)[3]).to.equal(0);
    view.paint([{ kind: 'ground', color: 'transparent' }, patch(high)]);
    expect(view.at(under)[3]).to.be.within(20, 80);
  });

  it('knows which points a patch hides', () => {
    const { painter, camera } = make(DOME.flat(), { orbit: ABOVE });
    const points = [
      [1.5, 1.5, 2],
      [1.5, 1.5, 0.8],
      [0, 0, 0],
      [0, 1.5, 0],
      [4, 1.5, -1],
    ];
    const hidden = painter.patchesBefore(
      points.map(camera.project),
      [patch(FLAT), patch(DOME)],
      camera,
      12,
    );
    expect(hidden).to.eql([-1, 1, -1, -1, -1]);
    expect(
      painter.patchesBefore([[100, 80, Infinity]], [patch(DOME), patch(FLAT)], camera, 12),
    ).to.eql([0]);
  });

  it('draws any triangle mesh as it draws a patch, with its map, edges and what it hides', () => {
    const view = make(DOME.flat(), { orbit: ABOVE });
    const mesh = tessellate([DOME], 12);
    const mark = { ...patch(DOME), kind: 'triangles', mesh };
    expect(differing(view.paint([patch(DOME)], 12), view.paint([mark]), 8)).to.be.below(10);

    const values = new Float32Array(13 * 13).fill(1);
    view.paint([{ ...mark, mesh: { ...mesh, values }, map: { low: 'lime', high: 'red' } }]);
    expect(view.at([1.5, 1.5, 1])[0]).to.be.above(view.at([1.5, 1.5, 1])[2] + 80);

    const ends = Uint32Array.of(0, 12);
    view.paint([{ kind: 'edges', positions: mesh.positions, ends, color: 'red', width: 5 }]);
    expect([[1.5, 0, 0], MIDDLE].map((point) => isRed(view.at(point)))).to.eql([true, false]);

    const places = [2, 0.5].map((z) => view.camera.project([1.5, 1.5, z]));
    expect(view.painter.patchesBefore(places, [mark], view.camera, 12)).to.eql([-1, 0]);
  });

  it('draws a rational patch, and no finer than the patch asks', () => {
    const view = make(FLAT.flat(), { orbit: ABOVE });
    const net = [1, 3].map((r) => [
      [r, 0, 0],
      [r, r, 0],
      [0, r, 0],
    ]);
    const weights = net.map(() => [1, Math.SQRT1_2, 1]);
    const covers = (more, radius) => (
      view.paint([patch(net, more)]),
      isBlue(view.at([radius * Math.SQRT1_2, radius * Math.SQRT1_2, 0]))
    );
    expect([covers({}, 3.1), covers({ weights }, 3.1), covers({ weights }, 2.9)]).to.eql([
      true,
      false,
      true,
    ]);
    expect(covers({ weights, density: 1 }, 2.9)).to.equal(false);
  });

  it('draws a draft only during a gesture, and only once its pictures have been slow', async () => {
    const view = make(DOME.flat());
    const marks = [patch(DOME)];
    const sharp = view.paint(marks);
    expect(differing(sharp, view.paint(marks, 12, true))).to.equal(0);
    // The clock jumps a second while the frame is on its way.
    view.paint(marks);
    const { now } = performance;
    performance.now = () => now.call(performance) + 1000;
    await new Promise(requestAnimationFrame);
    performance.now = now;
    const draft = view.paint(marks, 12, true);
    expect(differing(sharp, draft, 20)).to.be.within(50, 1200);
    expect(differing(sharp, view.paint(marks))).to.equal(0);
  });

  it('draws tens of thousands of segments as it draws a few', () => {
    const view = make(FLAT.flat(), { orbit: ABOVE });
    const positions = Float64Array.of(0, 1.5, 0, 3, 1.5, 0, 90, 90, 0);
    const paint = (count) => {
      const ends = new Uint32Array(2 * count).fill(2);
      ends.set([0, 1]);
      return view.paint([{ kind: 'edges', positions, ends, color: 'red', width: 5 }]);
    };
    expect(differing(paint(1), paint(20_000), 8)).to.equal(0);
    expect(isRed(view.at(MIDDLE))).to.equal(true);
  });

  it('draws nothing of a line that is behind the eye', () => {
    const view = make(FLAT.flat(), { orbit: ABOVE });
    const paths = [
      [
        [1, 1, 50],
        [2, 2, 60],
      ],
    ];
    const data = view.paint([{ kind: 'lines', paths, color: 'red', width: 9 }]);
    expect(countPixels(data, isRed)).to.equal(0);
  });

  it('draws 2,000 patches', () => {
    const nets = Array.from({ length: 2000 }, (_, i) =>
      netOf(() => 0, [(i % 50) * 3, Math.floor(i / 50) * 3]),
    );
    const view = make(nets.flat(2), { orbit: ABOVE });
    view.paint(
      nets.map((net) => patch(net)),
      2,
    );
    expect(
      [
        [4, 4, 0],
        [146, 116, 0],
      ].map((point) => isBlue(view.at(point))),
    ).to.eql([true, true]);
  });
}
