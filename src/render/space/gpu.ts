import type { Buffer, DrawCommand, DrawConfig, Elements, Regl } from 'regl';
import type { CreateRegl } from './regl.js';
import type { Palette } from '../plane/marks.js';
import { rgbOf } from '../plane/rgb.js';
import type { Camera } from './camera.js';
import type { Overlay, SurfaceMark } from './marks.js';
import { patchColors } from './patch-colors.js';
import * as shaders from './shaders.js';
import type { Shape, Shaped, SurfaceShape } from './shapes.js';

/** Everything that lives in the WebGL context, and so dies with it. */
export interface Gpu {
  /** Draws in the lower left corner of the shared canvas, `width` by `height` device pixels. */
  draw(
    owner: object,
    patches: Shaped<SurfaceMark, SurfaceShape>,
    overlays: Shaped<Overlay>,
    camera: Camera,
    palette: Palette,
    width: number,
    height: number,
  ): void;
  release(owner: object): void;
  destroy(): void;
}

type Props = Record<string, unknown>;
type Resource = Buffer | Elements;

const fractions = (rgb: number[]): number[] => rgb.map((byte) => byte / 255);

const TRANSLUCENT = {
  enable: true,
  func: { src: 'one', dst: 'one minus src alpha' },
} as const;

function createCommands(regl: Regl): DrawCommand[] {
  const prop = (name: string): never => regl.prop<Props, string>(name) as never;
  const props = (...names: string[]): Record<string, never> =>
    Object.fromEntries(names.map((name) => [name, prop(name)]));
  const overlay = (config: DrawConfig): DrawCommand =>
    regl({
      uniforms: props('color', 'pen'),
      blend: TRANSLUCENT,
      depth: { mask: false, func: prop('test') },
      ...config,
    });
  const end = (offset: number): object => ({
    buffer: prop('buffer'),
    offset,
    stride: 24,
    divisor: 1,
  });
  return [
    regl({ uniforms: props('turn', 'lens', 'size'), ...props('viewport') }),
    regl({
      vert: shaders.PATCH_VERTEX,
      frag: shaders.PATCH_FRAGMENT,
      attributes: props('position', 'normal', 'value'),
      uniforms: props('color', 'low', 'high', 'zebra'),
      ...props('elements'),
    }),
    overlay({
      vert: shaders.LINE_VERTEX,
      frag: shaders.LINE_FRAGMENT,
      attributes: { corner: [0, -1, 1, -1, 0, 1, 1, 1], from: end(0), to: end(12) },
      primitive: 'triangle strip',
      count: 4,
      ...props('instances'),
    }),
    overlay({
      vert: shaders.FACE_VERTEX,
      frag: shaders.FACE_FRAGMENT,
      attributes: { position: prop('buffer') },
      ...props('count'),
    }),
  ];
}

/** Throws where regl cannot run: it compiles with `Function`, which a CSP may forbid. */
export function createGpu(gl: WebGLRenderingContext, createREGL: CreateRegl): Gpu {
  const regl = createREGL({
    gl,
    extensions: ['angle_instanced_arrays', 'oes_standard_derivatives', 'oes_element_index_uint'],
  });
  const [withCamera, drawPatches, drawLines, drawFaces] = createCommands(regl);
  const held = new Map<object, Map<unknown, Resource>>();
  const release = (owner: object): void => {
    held.get(owner)?.forEach((resource) => resource.destroy());
    held.delete(owner);
  };

  return {
    release,
    destroy: regl.destroy,
    draw(owner, patches, overlays, { axes, area, origin, focal }, palette, width, height) {
      // What this picture uses moves to `used`; what is left over from the last one is freed.
      const last = held.get(owner);
      const used = new Map<unknown, Resource>();
      const keep = (key: unknown, upload: () => Resource): Resource => {
        const resource = used.get(key) ?? last?.get(key) ?? upload();
        last?.delete(key);
        used.set(key, resource);
        return resource;
      };
      const buffer = (data: Float32Array): Resource => keep(data, () => regl.buffer(data));

      const patchProps = ([mark, shape]: [SurfaceMark, SurfaceShape]): Props => {
        const [color, low, high] = patchColors(mark, palette).map(fractions);
        return {
          position: buffer(shape.positions),
          normal: buffer(shape.normals),
          // With no map all three colours are the same, so any numbers will do.
          value: buffer(shape.values ?? shape.normals),
          elements: keep(shape.connectivity, () => regl.elements(shape.indices)),
          color,
          low,
          high,
          zebra: mark.zebra ? 1 : 0,
        };
      };
      const drawOverlay = ([mark, { positions }]: [Overlay, Shape]): void => {
        if (!positions.length) return;
        const { opacity = 1, color } = mark;
        const shared = {
          buffer: buffer(positions),
          color: fractions(rgbOf(palette(color))),
          test: '<=',
        };
        if (mark.kind === 'faces') {
          return drawFaces({ ...shared, pen: [0, 0, opacity], count: positions.length / 3 });
        }
        const pen = [mark.width / 2, mark.dash ?? 0].map((size) => (size * width) / area[2]);
        const line = { ...shared, instances: positions.length / 6 };
        if (mark.behind) drawLines({ ...line, pen: [...pen, opacity * mark.behind], test: '>' });
        drawLines({ ...line, pen: [...pen, opacity] });
      };

      regl.poll();
      regl.clear({ color: [0, 0, 0, 0], depth: 1 });
      const lens = [
        (2 * focal) / area[2],
        (2 * focal) / area[3],
        (2 * (origin[0] - area[0])) / area[2] - 1,
        1 - (2 * (origin[1] - area[1])) / area[3],
      ];
      const viewport = { x: 0, y: 0, width, height };
      withCamera({ turn: axes.flat(), lens, size: [width, height], viewport }, () => {
        drawPatches(patches.map(patchProps));
        overlays.forEach(drawOverlay);
      });
      release(owner);
      held.set(owner, used);
    },
  };
}
