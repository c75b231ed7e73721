// The add-on with which bezier-elements.js draws through WebGL.
import createREGL from 'regl';

Reflect.set(globalThis, Symbol.for('bezier-regl'), createREGL);
