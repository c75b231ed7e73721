// bezier-elements.js fetches regl and the shaders at its first figure in space, so pages of curves
// never pay for them.
import { loadBeside } from '../../add-ons.js';
import type { CreateGpu } from './webgl.js';

const atHand = (): CreateGpu | undefined => Reflect.get(globalThis, Symbol.for('bezier-webgl'));

export function withWebGL(use: (create: CreateGpu) => void): void {
  const create = atHand();
  if (create) return use(create);
  // Until it has come, and if it never does, figures use the Canvas 2D fallback.
  loadBeside('bezier-webgl.js').then(
    () => use(atHand()!),
    () => undefined,
  );
}
