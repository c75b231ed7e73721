import { expect, oneEvent } from '@open-wc/testing';
import { tessellate } from '../../../src/core/surface/tessellate.js';
import { describePictures } from './pictures.js';
import { countPixels, differing, DOME, figure, FLAT, netOf, patch, watchWebGL } from './support.js';

const seen = watchWebGL();

describe('3D pictures with WebGL', describePictures);

describe('the shared context', () => {
  it('serves thirty figures, and frees their buffers', () => {
    const first = figure(DOME.flat());
    first.paint([]);
    const baseline = seen.buffers.size;
    const views = Array.from({ length: 30 }, () => figure(DOME.flat()));
    for (const view of views) {
      expect(countPixels(view.paint([patch(DOME)]), (pixel) => pixel[3])).to.be.above(3000);
    }
    expect(seen.contexts).to.have.length(1);
    expect(seen.buffers.size).to.be.above(baseline + 30);
    for (const { painter } of views) painter.release();
    expect(seen.buffers.size).to.equal(baseline);
  });

  it('uploads only the patches that changed, and nothing to orbit', () => {
    const nets = [0, 3, 6, 9].map((x) => netOf(() => 0, [x, 0]));
    const view = figure(nets.flat(2));
    const uploadsFor = (list) => {
      seen.uploads = 0;
      view.paint(list.map((net) => patch(net)));
      return seen.uploads;
    };
    uploadsFor(nets);
    const held = seen.buffers.size;
    view.turn([80, 10, 2, 0, 0]);
    expect(uploadsFor(structuredClone(nets))).to.equal(0);
    // Positions and normals.
    expect(uploadsFor(nets.with(0, DOME))).to.equal(2);
    expect(seen.buffers.size).to.equal(held);
  });

  it('uploads the connectivity of a mesh once, however its vertices move', () => {
    const view = figure(DOME.flat());
    const { indices } = tessellate([FLAT], 4);
    const uploadsFor = (net) => {
      seen.sizes = [];
      view.paint([
        { ...patch(net), kind: 'triangles', mesh: { ...tessellate([net], 4), indices } },
      ]);
      return seen.sizes;
    };
    expect(uploadsFor(FLAT)).to.include(indices.byteLength);
    expect(uploadsFor(DOME)).to.eql([25 * 12, 25 * 12]);
    view.painter.release();
  });

  it('stays within two million triangles', () => {
    const view = figure(FLAT.flat(), { orbit: [0, 90, 1, 50, 0] });
    seen.vertices = 0;
    view.paint(Array(50).fill(patch(FLAT)), 1000);
    expect(seen.vertices / 3).to.be.within(1.9e6, 2e6);
    view.painter.release();
  });

  it('draws while the context is lost, and the same picture once it is back', async () => {
    let redraws = 0;
    const view = figure(DOME.flat(), { redraw: () => redraws++ });
    const marks = [patch(DOME), { kind: 'lines', paths: DOME, color: 'red', width: 3 }];
    const before = view.paint(marks);
    const [gl] = seen.contexts;
    const extension = gl.getExtension('WEBGL_lose_context');
    for (const round of [1, 2]) {
      extension.loseContext();
      const lost = oneEvent(gl.canvas, 'webglcontextlost');
      expect(differing(before, view.paint(marks), 100)).to.be.below(400);
      await lost;
      await new Promise((resolve) => setTimeout(resolve));
      extension.restoreContext();
      await oneEvent(gl.canvas, 'webglcontextrestored');
      expect(redraws).to.equal(round);
      seen.vertices = 0;
      expect(differing(before, view.paint(marks))).to.equal(0);
      expect(seen.vertices).to.be.above(0);
    }
  });
});
