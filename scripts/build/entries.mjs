import { readdirSync } from 'node:fs';
import { tsImport } from 'tsx/esm/api';

/** @type {typeof import('../../src/tags.js')} */
const { TAGS } = await tsImport('../../src/tags.ts', import.meta.url);

/** Each is built from src/entries/scripts as `dist/<name>.js`. */
export const SCRIPTS = ['bezier-elements', 'bezier-webgl', ...TAGS];

/** Each is built from src/entries as `dist/esm/<name>.js`. */
export const MODULES = readdirSync(new URL('../../src/entries', import.meta.url))
  .filter((file) => file.endsWith('.ts') && file !== 'shared.ts')
  .map((file) => file.slice(0, -'.ts'.length));
