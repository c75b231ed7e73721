import { nodeResolve } from '@rollup/plugin-node-resolve';
import { classicScript } from './script.mjs';
import { typescript } from './typescript.mjs';

/** It holds its libraries, so it runs from any copy of dist/. */
const command = {
  name: 'cli',
  input: 'src/lesson/command/main.ts',
  external: /^node:/,
  output: { file: 'dist/cli.js', banner: '#!/usr/bin/env node' },
  plugins: [typescript(), nodeResolve()],
};

export default [classicScript('lesson', 'src/lesson/page/runtime.ts'), command];
