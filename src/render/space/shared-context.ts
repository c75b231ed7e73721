import type { Gpu } from './gpu.js';
import { withWebGL } from './webgl.js';

// A browser allows a page about sixteen WebGL contexts, so every figure draws in this one in turn.
let gl: WebGLRenderingContext | null | undefined;
let gpu: Gpu | undefined;

/** Each figure that is drawing, with the way to ask it for a new picture. */
const users = new Map<object, () => void>();

function start(): void {
  withWebGL((createGpu) => {
    try {
      gpu = createGpu(gl!);
    } catch {
      // Figures use the Canvas 2D fallback.
    }
    users.forEach((redraw) => redraw());
  });
}

function open(): void {
  const canvas = document.createElement('canvas');
  gl = canvas.getContext('webgl');
  if (!gl) return;
  canvas.addEventListener('webglcontextlost', (event) => {
    // Without this the browser would not restore the context.
    event.preventDefault();
    // regl would bring its buffers back empty, so it is replaced whole.
    gpu?.destroy();
    gpu = undefined;
  });
  canvas.addEventListener('webglcontextrestored', start);
  start();
}

/** The GPU and its canvas, at least this large, or nothing while WebGL cannot be used. */
export function borrowGpu(
  user: object,
  redraw: () => void,
  width: number,
  height: number,
): [Gpu, HTMLCanvasElement] | undefined {
  if (gl === undefined) open();
  users.set(user, redraw);
  if (!gl || !gpu || gl.isContextLost()) return;
  const canvas = gl.canvas as HTMLCanvasElement;
  // It only grows, so that figures of different sizes can take turns without reallocating it.
  if (canvas.width < width) canvas.width = width;
  if (canvas.height < height) canvas.height = height;
  return [gpu, canvas];
}

export function releaseGpu(user: object): void {
  gpu?.release(user);
  users.delete(user);
  if (gl && !users.size) gl.canvas.width = gl.canvas.height = 1;
}
