import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify } from '@swc/core';
import { leanTwins } from './lean.mjs';
import { uncheckedRegl } from './regl.mjs';
import { minifyTemplates } from './templates.mjs';
import { typescript } from './typescript.mjs';

/** @import { OutputOptions, Plugin, RollupOptions } from 'rollup' */
/** @typedef {RollupOptions & { name: string, output: OutputOptions }} Build */

/**
 * Has Chrome compile a whole script on another thread while it downloads. It is for the curve's
 * own script, of which the first figure runs a large part.
 * @type {(script: string) => string}
 */
const compileHint = (script) => (script === 'bezier-curve' ? '//# allFunctionsCalledOnLoad\n' : '');

/** @type {(ecma: 2017 | 2022, banner: string) => Plugin} */
const minifyScript = (ecma, banner) => ({
  name: 'minify-script',
  async renderChunk(code) {
    // ASCII survives a host that serves scripts without a character set.
    const format = { comments: /** @type {const} */ (false), asciiOnly: true };
    const options = { ecma, module: false, compress: { passes: 2 }, mangle: true, format };
    return banner + (await minify(code, options)).code;
  },
});

/**
 * An IIFE, never UMD: on a page with RequireJS a UMD script dies, and modules fail from disk.
 * @type {(name: string, input: string, plugins?: Plugin[], ecma?: 2017 | 2022) => Build}
 */
export const classicScript = (name, input, plugins = [], ecma = 2022) => ({
  name,
  input,
  output: { file: `dist/${name}.js`, format: 'iife', generatedCode: 'es2015' },
  plugins: [
    leanTwins(name),
    typescript(`es${ecma}`),
    minifyTemplates(),
    uncheckedRegl,
    nodeResolve({ browser: true }),
    commonjs(),
    minifyScript(ecma, compileHint(name)),
    ...plugins,
  ],
});
