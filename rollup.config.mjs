import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { MODULES, SCRIPTS } from './scripts/build/entries.mjs';
import { classicScript } from './scripts/build/script.mjs';
import site from './scripts/build/site.mjs';
import { minifyTemplates } from './scripts/build/templates.mjs';
import { typescript } from './scripts/build/typescript.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/**
 * The core's chunks have a folder that package.json does not list under `sideEffects`, so that a
 * bundler may drop those that a program does not use.
 * @type {(chunk: import('rollup').PreRenderedChunk) => string}
 */
const chunkFileNames = ({ moduleIds }) =>
  moduleIds.every((id) => /[\\/](src[\\/]core|node_modules)[\\/]/.test(id))
    ? 'pure/[name]-[hash].js'
    : 'chunks/[name]-[hash].js';

/** @type {import('./scripts/build/script.mjs').Build} */
const modules = {
  name: 'modules',
  input: {
    core: 'src/core/index.ts',
    ...Object.fromEntries(MODULES.map((name) => [name, `src/entries/${name}.ts`])),
  },
  external: Object.keys(dependencies).map((name) => RegExp(`^${name}(/|$)`)),
  output: { dir: 'dist/esm', format: 'es', chunkFileNames, hoistTransitiveImports: false },
  // The XML parser goes inside, so that a browser can import the core with no import map.
  plugins: [typescript(), minifyTemplates(), nodeResolve()],
};

/** @type {import('rollup').Plugin} */
const viewerPage = {
  name: 'viewer-page',
  generateBundle() {
    const source = readFileSync('src/embed/embed.html');
    this.emitFile({ type: 'asset', fileName: 'embed.html', source });
  },
};

/**
 * The viewer's script is a file of its own, so that the page needs no inline script. It is in an
 * older syntax, so that it can tell a browser that it is too old for the elements.
 */
const viewer = classicScript('embed', 'src/embed/viewer.ts', [viewerPage], 2017);

const builds = [
  modules,
  ...SCRIPTS.map((name) => classicScript(name, `src/entries/scripts/${name}.ts`)),
  viewer,
  classicScript('scorm', 'src/embed/scorm/runtime.ts'),
  classicScript('moodle-question', 'src/embed/question/runtime.ts'),
  ...site,
];

// ONLY=bezier-curve,modules builds just those.
const only = process.env.ONLY?.split(',');

export default builds
  .filter(({ name }) => !only || only.includes(name))
  .map((build) => Object.fromEntries(Object.entries(build).filter(([key]) => key !== 'name')));
