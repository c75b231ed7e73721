import createREGL from 'regl';
import type { Buffer, DrawCommand, DrawConfig, Elements, Regl } from 'regl';
import type { Palette } from '../plane/marks.js';
import { rgbOf } from '../plane/rgb.js';
import type { Camera } from './camera.js';
import type { Overlay, SurfaceMark } from './marks.js';
import { patchColors } from './patch-colors.js';
import * as shaders from './shaders.js';
import type { Shape, Shaped, SurfaceShape } from './shapes.js';

/** Everything that lives in the WebGL context, and so dies with it. */
export interface Gpu {
  /** Whether the processor stands in for a graphics card. */
  isEmulated: boolean;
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

/** The two triangles of a segment: along it from 0 to 1, and across it from −1 to 1. */
const CORNERS = [0, -1, 1, -1, 0, 1, 0, 1, 1, -1, 1, 1];

/** Instances save memory, but with no graphics card each costs as much as a draw of its own. */
const LEAST_INSTANCES = 20_000;

/** Every segment's ends once for each of its corners, followed by that corner. */
function withCorners(ends: Float32Array): Float32Array {
  const data = new Float32Array(8 * ends.length);
  for (let vertex = 0; vertex < ends.length; vertex++) {
    const corner = vertex % 6;
    for (let i = 0; i < 6; i++) data[8 * vertex + i] = ends[vertex - corner + i];
    for (let i = 0; i < 2; i++) data[8 * vertex + 6 + i] = CORNERS[2 * corner + i];
  }
  return data;
}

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
  const lines = (config: DrawConfig): DrawCommand =>
    overlay({ vert: shaders.LINE_VERTEX, frag: shaders.LINE_FRAGMENT, ...config });
  const field = (offset: number, stride: number, divisor = 0): object => ({
    buffer: prop('buffer'),
    offset,
    stride,
    divisor,
  });
  return [
    regl({ uniforms: props('turn', 'lens', 'size'), ...props('viewport') }),
    regl({
      vert: shaders.PATCH_VERTEX,
      frag: shaders.PATCH_FRAGMENT,
      attributes: props('position', 'normal'),
      uniforms: props('color'),
      ...props('elements'),
    }),
    regl({
      vert: shaders.PATTERNED + shaders.PATCH_VERTEX,
      frag: shaders.PATTERNED + shaders.PATCH_FRAGMENT,
      attributes: props('position', 'normal', 'value'),
      uniforms: props('color', 'low', 'high', 'zebra'),
      ...props('elements'),
    }),
    lines({
      attributes: { from: field(0, 32), to: field(12, 32), corner: field(24, 32) },
      ...props('count'),
    }),
    lines({
      attributes: { from: field(0, 24, 1), to: field(12, 24, 1), corner: CORNERS },
      count: 6,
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
export function createGpu(gl: WebGLRenderingContext): Gpu {
  const regl = createREGL({
    gl,
    extensions: ['angle_instanced_arrays', 'oes_standard_derivatives', 'oes_element_index_uint'],
  });
  const [withCamera, drawPlain, drawPatterned, drawFewLines, drawManyLines, drawFaces] =
    createCommands(regl);
  const held = new Map<object, Map<unknown, Resource>>();
  const release = (owner: object): void => {
    held.get(owner)?.forEach((resource) => resource.destroy());
    held.delete(owner);
  };

  const renderer = gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL;

  return {
    isEmulated: /SwiftShader|llvmpipe|Software|Basic Render/i.test(
      gl.getParameter(renderer ?? gl.RENDERER),
    ),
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
          color: fractions(rgbOf(palette(color))),
          test: '<=',
        };
        if (mark.kind === 'faces') {
          return drawFaces({
            ...shared,
            buffer: buffer(positions),
            pen: [0, 0, opacity],
            count: positions.length / 3,
          });
        }
        const pen = [mark.width / 2, mark.dash ?? 0].map((size) => (size * width) / area[2]);
        const instances = positions.length / 6;
        const areFew = instances < LEAST_INSTANCES;
        const drawLines = areFew ? drawFewLines : drawManyLines;
        const ends = keep(positions, () =>
          regl.buffer(areFew ? withCorners(positions) : positions),
        );
        const line = { ...shared, buffer: ends, instances, count: 6 * instances };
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
        const hasPattern = patches.some(([{ zebra }, { values }]) => zebra || values);
        (hasPattern ? drawPatterned : drawPlain)(patches.map(patchProps));
        overlays.forEach(drawOverlay);
      });
      gl.flush();
      release(owner);
      held.set(owner, used);
    },
  };
}
