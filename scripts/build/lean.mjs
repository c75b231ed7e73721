import { existsSync } from 'node:fs';

/**
 * Two scripts keep under their ceilings by fetching a part only when a figure needs it. In these
 * folders they are built with `x.lean.ts` in place of `x.ts`.
 * @type {Record<string, RegExp | undefined>}
 */
const LEAN_FOLDERS = {
  'bezier-curve': /[\\/]src[\\/]/,
  'bezier-elements': /[\\/]src[\\/]render[\\/]/,
};

/** @type {(script: string) => import('rollup').Plugin} */
export const leanTwins = (script) => ({
  name: 'lean-twins',
  async resolveId(source, importer) {
    const found = await this.resolve(source, importer);
    if (!found?.id.endsWith('.ts') || !LEAN_FOLDERS[script]?.test(found.id)) return found;
    const twin = found.id.replace(/\.ts$/, '.lean.ts');
    return existsSync(twin) && twin !== importer ? twin : found;
  },
});
