// regl is one function, so a bundler cannot drop what the kit never calls. This cuts it out.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The build of regl without its argument checks and their messages. */
const UNCHECKED = fileURLToPath(import.meta.resolve('regl/dist/regl.unchecked.js'));

/** Each cut runs from one text up to another, and leaves what the rest of regl still calls. */
const CUTS = [
  {
    part: 'making a canvas',
    from: 'function createCanvas (',
    to: 'function createContext (',
    leaves: 'function createCanvas() {}',
  },
  {
    part: 'the list of limits',
    from: 'var wrapLimits = ',
    to: 'var isTypedArray = ',
    leaves: 'var wrapLimits = (gl) => ({ maxAttributes: gl.getParameter(gl.MAX_VERTEX_ATTRIBS) });',
  },
  {
    part: 'textures, renderbuffers and framebuffers',
    from: 'var FLOAT = new Float32Array(1)',
    to: 'var GL_FLOAT$5 = ',
    leaves: `
      var isArrayLike = (value) => Array.isArray(value) || isTypedArray(value);
      var absent = () => ({ cur: null, next: null, clear() {}, refresh() {}, restore() {} });
      var createTextureSet = absent, wrapRenderbuffers = absent, wrapFBOState = absent;`,
  },
  {
    part: 'reading pixels',
    from: 'function wrapReadPixels (',
    to: 'function slice (',
    leaves: 'function wrapReadPixels() {}',
  },
  {
    part: 'choosing a framebuffer',
    from: '  function parseFramebuffer (',
    to: '  function parseViewportScissor (',
    leaves: 'function parseFramebuffer() { return null }',
  },
  {
    part: 'profiling',
    from: '  function emitProfile (',
    to: '  function emitAttributes (',
    leaves: 'function emitProfile() {}',
  },
  {
    part: 'GPU timers',
    from: 'var createTimer = ',
    to: 'var GL_COLOR_BUFFER_BIT = ',
    leaves: 'var createTimer = () => null;',
  },
];

/** The source of the regl that the classic scripts carry, and that the browser tests run. */
export function trimmedRegl() {
  return CUTS.reduce(
    (code, { part, from, to, leaves }) => {
      const start = code.indexOf(from);
      const end = code.indexOf(to, start);
      if (start < 0 || end < 0) throw new Error(`regl has changed: cannot find ${part} in it.`);
      return `${code.slice(0, start)}${leaves}\n${code.slice(end)}`;
    },
    readFileSync(UNCHECKED, 'utf8'),
  );
}

export const smallRegl = () => ({
  name: 'small-regl',
  resolveId: (source) => (source === 'regl' ? UNCHECKED : null),
  load: (id) => (id === UNCHECKED ? trimmedRegl() : null),
});
