import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { smallRegl } from './regl.mjs';
import { minifyTemplates } from './templates.mjs';
import { typescript } from './typescript.mjs';

/** An IIFE, never UMD: on a page with RequireJS a UMD script dies, and modules fail from disk. */
export const classicScript = (name, input, plugins = []) => ({
  name,
  input,
  output: { file: `dist/${name}.js`, format: 'iife', generatedCode: 'es2015' },
  plugins: [
    typescript(),
    minifyTemplates(),
    smallRegl(),
    nodeResolve({ browser: true }),
    commonjs(),
    // ASCII survives a host that serves scripts without a character set.
    terser({ ecma: 2020, compress: { passes: 2 }, format: { comments: false, ascii_only: true } }),
    ...plugins,
  ],
});
