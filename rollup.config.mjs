import { readFileSync } from 'node:fs';
import { ENTRIES } from './scripts/build/entries.mjs';
import { classicScript } from './scripts/build/script.mjs';
import site from './scripts/build/site.mjs';
import { minifyTemplates } from './scripts/build/templates.mjs';
import { typescript } from './scripts/build/typescript.mjs';

const modules = {
  name: 'modules',
  input: {
    core: 'src/core/index.ts',
    ...Object.fromEntries(ENTRIES.map((name) => [name, `src/entries/${name}.ts`])),
  },
  external: /^(lit|@lit|regl|gl-matrix)(\/|$)/,
  output: { dir: 'dist/esm', format: 'es', chunkFileNames: 'chunks/[name]-[hash].js' },
  plugins: [typescript(), minifyTemplates()],
};

/** The viewer's script is a file of its own, so that the page needs no inline script. */
const viewer = classicScript('embed', 'src/embed/viewer.ts', [
  {
    name: 'viewer-page',
    generateBundle() {
      const source = readFileSync('src/embed/embed.html');
      this.emitFile({ type: 'asset', fileName: 'embed.html', source });
    },
  },
]);

const builds = [
  modules,
  ...ENTRIES.map((name) => classicScript(name, `src/entries/scripts/${name}.ts`)),
  viewer,
  classicScript('scorm', 'src/embed/scorm/runtime.ts'),
  ...site,
];

// ONLY=bezier-curve,modules builds just those.
const only = process.env.ONLY?.split(',');

export default builds
  .filter(({ name }) => !only || only.includes(name))
  .map((build) => Object.fromEntries(Object.entries(build).filter(([key]) => key !== 'name')));
