// bezier-elements.js fetches regl at its first figure in space, so pages of curves never pay for it.
import { loadBeside } from '../../add-ons.js';
import type { CreateRegl } from './regl.js';

const atHand = (): CreateRegl | undefined => Reflect.get(globalThis, Symbol.for('bezier-regl'));

export function withRegl(use: (create: CreateRegl) => void): void {
  const create = atHand();
  if (create) return use(create);
  // Until it has come, and if it never does, figures use the Canvas 2D fallback.
  loadBeside('bezier-webgl.js').then(
    () => use(atHand()!),
    () => undefined,
  );
}
