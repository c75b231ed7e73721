// Orbiting the teapot, here and as one Phong mesh in three.js, at the same size and density.
import { teapot } from '../src/core/surface/teapot.js';
import { tessellate } from '../src/core/surface/tessellate.js';
import { createCamera, EYE, frameOf } from '../src/render/space/camera.js';
import { withBrowser } from './support/browser.mjs';
import { interleave } from './support/measure.mjs';
import { reportSpeed } from './support/report.mjs';

const [DENSITY, ELEVATION, FRAMES] = [24, 22, 24];

const OURS = `<script src="/dist/bezier-patches.js"></script>
<bezier-patches preset="teapot" density="${DENSITY}" camera="0 ${ELEVATION}"></bezier-patches>`;

/** Milliseconds a frame, each turned by the page's `turn`, after a few to warm up. */
const frameTime = (page) =>
  page.evaluate(async (frames) => {
    let start;
    for (let frame = -5; frame < frames; frame++) {
      if (!frame) start = performance.now();
      window.turn(3 * (frame + 6));
      await window.afterFrame();
    }
    return (performance.now() - start) / frames;
  }, FRAMES);

async function stageOf(page) {
  await page.waitForFunction('painted.size');
  return page.$('bezier-patches >>> canvas');
}

/** Setting `camera` is no gesture, so every frame is sharp. */
async function bySetting(page) {
  await stageOf(page);
  await page.evaluate((elevation) => {
    window.turn = (degrees) =>
      (document.querySelector('bezier-patches').camera = [degrees, elevation]);
  }, ELEVATION);
  return frameTime(page);
}

/** A real press, then a move from inside the page for each frame, as the peer has. */
async function byDragging(page) {
  const stage = await stageOf(page);
  const { x, y } = await stage.boundingBox();
  await page.mouse.move(x + 20, y + 100);
  await page.mouse.down();
  await stage.evaluate(
    (canvas, x, clientY) => {
      const move = {
        pointerId: 1,
        pointerType: 'mouse',
        isPrimary: true,
        buttons: 1,
        bubbles: true,
        clientY,
      };
      window.turn = (degrees) =>
        canvas.dispatchEvent(
          new PointerEvent('pointermove', { ...move, clientX: x + degrees / 0.45 }),
        );
    },
    x + 20,
    y + 100,
  );
  const time = await frameTime(page);
  const [azimuth] = await page.$eval('bezier-patches', ({ camera }) => camera);
  if (Math.abs(azimuth) < FRAMES) throw new Error('The drag did not turn the teapot.');
  return time;
}

async function makePeer({ width, height, focal, centre, distance, elevation, mesh }) {
  const three = await import('/node_modules/three/build/three.module.js');
  const renderer = new three.WebGLRenderer({ antialias: true });
  renderer.setSize(width, height);
  document.body.append(renderer.domElement);
  const geometry = new three.BufferGeometry()
    .setAttribute('position', new three.Float32BufferAttribute(mesh.positions, 3))
    .setAttribute('normal', new three.Float32BufferAttribute(mesh.normals, 3))
    .setIndex(mesh.indices)
    .translate(...centre.map((value) => -value));
  // The teapot is open, so its inside shows, as it does in ours.
  const material = new three.MeshPhongMaterial({ color: 0x3070d0, side: three.DoubleSide });
  const scene = new three.Scene().add(
    new three.Mesh(geometry, material),
    new three.DirectionalLight(),
  );
  const { radToDeg, degToRad } = three.MathUtils;
  const camera = new three.PerspectiveCamera(
    2 * radToDeg(Math.atan(height / 2 / focal)),
    width / height,
  );
  camera.up.set(0, 0, 1);
  window.turn = (degrees) => {
    const [around, up] = [degrees, elevation].map(degToRad);
    camera.position.set(Math.sin(around), -Math.cos(around), Math.tan(up)).setLength(distance);
    camera.lookAt(0, 0, 0);
    renderer.render(scene, camera);
  };
}

/** What the peer needs to draw the teapot as large as we do. */
function peerSetting({ width, height }) {
  const frame = frameOf(teapot().flat(2), 2);
  const { focal } = createCamera(frame, [0, ELEVATION, 1, 0, 0], [0, 0, width, height], 14);
  const arrays = Object.entries(tessellate(teapot(), DENSITY)).map(([name, array]) => [
    name,
    [...array],
  ]);
  return {
    width,
    height,
    focal,
    centre: frame.centre,
    distance: EYE * frame.radius,
    elevation: ELEVATION,
    mesh: Object.fromEntries(arrays),
  };
}

export default () =>
  withBrowser(async (inPage) => {
    const setting = peerSetting(
      await inPage(OURS, async (page) => (await stageOf(page)).boundingBox()),
    );
    const { sharp, dragged, peer } = await interleave(
      {
        sharp: () => inPage(OURS, bySetting),
        dragged: () => inPage(OURS, byDragging),
        peer: () =>
          inPage('<body>', async (page) => {
            await page.evaluate(makePeer, setting);
            return frameTime(page);
          }),
      },
      9,
    );
    reportSpeed('a sharp frame of the teapot, against three.js', { ours: sharp, peer }, 1);
    reportSpeed('a frame of a drag, against three.js', { ours: dragged, peer }, 2);
  });
