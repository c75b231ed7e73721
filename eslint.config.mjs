import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports go one way: embed → components → controllers → render → core. */
const layer = (folder, forbidden, packages = []) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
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

const lit = ['lit', '@lit'];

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
  layer('core', ['render', 'controllers', 'components', 'embed'], [...lit, 'regl']),
  layer('render', ['controllers', 'components', 'embed'], lit),
  layer('controllers', ['components', 'embed']),
  layer('components', ['embed']),
  {
    files: ['src/core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai states some assertions as property reads.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
