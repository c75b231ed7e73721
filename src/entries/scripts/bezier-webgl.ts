// The add-on with which bezier-elements.js draws through WebGL.
import { createGpu } from '../../render/space/gpu.js';

Reflect.set(globalThis, Symbol.for('bezier-webgl'), createGpu);
