import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each may import only from those after it. */
const LAYERS = ['embed', 'components', 'controllers', 'scenes', 'render', 'core'];

const LIT = ['lit', '@lit'];

/** @type {(folder: string, packages?: string[]) => import('eslint').Linter.Config} */
const layer = (folder, packages = []) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(entries|lesson|${LAYERS.slice(0, LAYERS.indexOf(folder)).join('|')})/`,
            message: `src/${folder} may import only from the layers below it.`,
          },
          ...packages.map((name) => ({
            regex: `^${name}(/|$)`,
            message: `src/${folder} must not depend on ${name}.`,
          })),
        ],
      },
    ],
  },
});

/** What a browser has and Node 20 lacks. */
const DOM = Object.keys(globals.browser).filter(
  (name) => !(name in globals.nodeBuiltin) || /^navigator|Storage$/.test(name),
);

export default ts.config(
  { ignores: ['dist/', 'site/'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: ['error', 'smart'], '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: ['src/**', 'demo/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layer('components'),
  layer('controllers'),
  layer('scenes', [...LIT, 'regl']),
  layer('render', LIT),
  layer('core', [...LIT, 'regl']),
  {
    files: ['src/{core,scenes}/**'],
    rules: { 'no-restricted-globals': ['error', ...DOM] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai states some assertions as property reads.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
