import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { ENTRIES } from './scripts/build/entries.mjs';
import { minifyTemplates } from './scripts/build/templates.mjs';
import { typescript } from './scripts/build/typescript.mjs';

/** The same regl without its argument checks and their messages. */
const uncheckedRegl = () => ({
  name: 'unchecked-regl',
  resolveId: (source) =>
    source === 'regl' ? fileURLToPath(import.meta.resolve('regl/dist/regl.unchecked.js')) : null,
});

/** An IIFE, never UMD: on a page with RequireJS a UMD script dies, and modules fail from disk. */
const script = (name) => ({
  name,
  input: `src/entries/scripts/${name}.ts`,
  output: { file: `dist/${name}.js`, format: 'iife', generatedCode: 'es2015' },
  plugins: [
    typescript(),
    minifyTemplates(),
    uncheckedRegl(),
    nodeResolve({ browser: true }),
    commonjs(),
    // ASCII survives a host that serves scripts without a character set.
    terser({ ecma: 2020, compress: { passes: 2 }, format: { comments: false, ascii_only: true } }),
  ],
});

/** The viewer's script is a file of its own, so that the page needs no inline script. */
const viewer = { ...script('embed'), input: 'src/embed/viewer.ts' };
viewer.plugins.push({
  name: 'viewer-page',
  generateBundle() {
    const source = readFileSync('src/embed/embed.html');
    this.emitFile({ type: 'asset', fileName: 'embed.html', source });
  },
});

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

// ONLY=bezier-curve,modules builds just those.
const only = process.env.ONLY?.split(',');

export default [modules, viewer, ...ENTRIES.map(script)]
  .filter(({ name }) => !only || only.includes(name))
  .map((build) => Object.fromEntries(Object.entries(build).filter(([key]) => key !== 'name')));
