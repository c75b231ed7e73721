import { tsImport } from 'tsx/esm/api';
import { classicScript } from './script.mjs';
import lessonBuilds from './lesson.mjs';

/** Folders of demo/, each with a main.ts. `npm start` takes the last as the sign of a whole build. */
const SCRIPTS = ['course', 'scenes', 'editor', 'builder'];

/** @type {import('rollup').Plugin} */
const emitFiles = {
  name: 'site-files',
  async generateBundle() {
    const { siteFiles } = await tsImport('../../demo/build/pages.ts', import.meta.url);
    for (const [fileName, source] of Object.entries(siteFiles())) {
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
};

const pageBuilds = SCRIPTS.map((name, index) => {
  const build = classicScript('site', `demo/${name}/main.ts`, index ? [] : [emitFiles]);
  const output = { file: undefined, dir: 'dist', entryFileNames: `site/${name}.js` };
  return { ...build, output: { ...build.output, ...output } };
});

/** These come after the kit's own scripts, which they read. */
export default [...lessonBuilds, ...pageBuilds];
