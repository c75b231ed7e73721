import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { classicScript } from './script.mjs';
import lessonBuilds from './site-lesson.mjs';
import { PAGES, renderPage } from './site-pages.mjs';

const STYLES = ['base', 'code', 'course', 'scenes', 'builder'];

const read = (path) => readFileSync(path, 'utf8');

/** A page opened from disk cannot fetch a script's text, but it can run a script that holds it. */
function scriptTexts() {
  const texts = { script: read('dist/bezier-elements.js'), runtime: read('dist/scorm.js') };
  return `document.currentScript.dataset.texts = ${JSON.stringify(JSON.stringify(texts))};\n`;
}

function files() {
  const css = STYLES.map((name) => read(`demo/styles/${name}.css`)).join('');
  return {
    ...Object.fromEntries(PAGES.map((page) => [page.file, renderPage(page)])),
    'site/style.css': transformSync(css, { loader: 'css', minify: true }).code,
    'site/icon.svg': read('demo/icon.svg'),
    'site/texts.js': scriptTexts(),
  };
}

const emitFiles = {
  name: 'site-files',
  generateBundle() {
    for (const [fileName, source] of Object.entries(files())) {
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
};

const pageBuilds = PAGES.map(({ name }, index) => {
  const build = classicScript('site', `demo/${name}/main.ts`, index ? [] : [emitFiles]);
  const output = { file: undefined, dir: 'dist', entryFileNames: `site/${name}.js` };
  return { ...build, output: { ...build.output, ...output } };
});

/** These come after the kit's own scripts, which they read. */
export default [...lessonBuilds, ...pageBuilds];
