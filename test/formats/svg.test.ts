// The truth about an SVG file is what the browser makes of it.
import { expect } from '@open-wc/testing';
import { readPlane } from '../../src/core/formats/points.js';
import { toPathData } from '../../src/core/formats/write-path.js';
import { fc } from '../support/property.js';
import { busyDrawing, plainDrawing } from './drawings.js';

const SIZE = 400;

async function inkOf(draw: (context: CanvasRenderingContext2D) => unknown) {
  const context = new OffscreenCanvas(SIZE, SIZE).getContext('2d')!;
  await draw(context);
  const { data } = context.getImageData(0, 0, SIZE, SIZE);
  return (x: number, y: number) => data[4 * (y * SIZE + x) + 3];
}

/** How many firmly inked pixels of one picture have no ink beside them in the other. */
function strays(one, other): number {
  let count = 0;
  for (let y = 1; y < SIZE - 1; y++) {
    for (let x = 1; x < SIZE - 1; x++) {
      if (one(x, y) < 100) continue;
      if (![-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => other(x + dx, y + dy)))) count++;
    }
  }
  return count;
}

describe('an SVG drawing', () => {
  it('has the geometry that the browser gives it', () => {
    const holder = document.body.appendChild(document.createElement('div'));
    const context = new OffscreenCanvas(1, 1).getContext('2d')!;
    // Enlarged, since the canvas tests a stroke to a fraction of a pixel.
    const ZOOM = 20;
    Object.assign(context, { lineWidth: 0.2 * ZOOM, lineCap: 'round', lineJoin: 'round' });
    fc.assert(
      fc.property(plainDrawing, (drawing) => {
        const { pieces, notices } = readPlane(drawing);
        expect(notices).to.equal(undefined);
        const outline = new Path2D();
        outline.addPath(new Path2D(toPathData(pieces!)), { a: ZOOM, d: ZOOM });
        holder.innerHTML = drawing;
        const toRoot = holder.querySelector('svg')!.getScreenCTM()!.inverse();
        for (const shape of holder.querySelectorAll<SVGGeometryElement>(':not(svg, g)')) {
          const matrix = toRoot.multiply(shape.getScreenCTM()!);
          for (let share = 0; share <= 1; share += 1 / 16) {
            const { x, y } = shape
              .getPointAtLength(share * shape.getTotalLength())
              .matrixTransform(matrix);
            expect(context.isPointInStroke(outline, x * ZOOM, y * ZOOM), shape.outerHTML).to.equal(
              true,
            );
          }
        }
      }),
    );
    holder.remove();
  });

  it('gives all that the browser paints, and nothing else', async () => {
    await fc.assert(
      fc.asyncProperty(busyDrawing, async (drawing) => {
        const { pieces, notices } = readPlane(drawing);
        expect(notices).to.equal(undefined);
        const painted = await inkOf(async (context) => {
          const image = new Image();
          image.src = `data:image/svg+xml,${encodeURIComponent(drawing)}`;
          await image.decode();
          context.drawImage(image, 0, 0);
        });
        const read = await inkOf((context) => {
          Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
          context.translate(SIZE / 2, SIZE / 2);
          context.stroke(new Path2D(toPathData(pieces!)));
        });
        expect({ missing: strays(painted, read), extra: strays(read, painted) }).to.eql({
          missing: 0,
          extra: 0,
        });
      }),
    );
  });
});
