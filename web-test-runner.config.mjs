import { readFileSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/browser.mjs';
import { REGL } from './scripts/build/regl.mjs';

/** @import { ChromeLauncher } from '@web/test-runner-chrome' */
/** @typedef {import('@web/test-runner').TestRunnerPlugin<{ method: never, params: never }>} Plugin */

/**
 * Tests run the regl that the scripts carry. It comes as UMD only.
 * @type {Plugin}
 */
const reglAsModule = {
  name: 'regl-as-module',
  transform: ({ path }) =>
    path.includes('/node_modules/regl/')
      ? `const exports = {}, module = { exports };\n${readFileSync(REGL, 'utf8')}\nexport default module.exports;`
      : undefined,
};

/** @type {WeakMap<object, import('puppeteer-core').CDPSession>} */
const devtoolsOf = new WeakMap();

/**
 * Lets a test send touches and wheels, which the stock commands lack.
 * @type {Plugin}
 */
const devtoolsCommand = {
  name: 'devtools-command',
  async executeCommand({ command, payload, session }) {
    if (command !== 'devtools' || !payload) return undefined;
    const page = /** @type {ChromeLauncher} */ (session.browser).getPage(session.id);
    const devtools = devtoolsOf.get(page) ?? (await page.createCDPSession());
    devtoolsOf.set(page, devtools);
    await devtools.send(payload.method, payload.params);
    return true;
  },
};

export default {
  files: 'test/{components,controllers,formats,render,embed}/**/*.test.ts',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real pointer and key input goes to the page in front.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: launchOptions() })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000 } },
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    reglAsModule,
    devtoolsCommand,
    emulateMediaPlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
  ],
};
