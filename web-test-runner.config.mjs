import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/browser.mjs';
import { trimmedRegl } from './scripts/build/regl.mjs';

/** Tests run the regl that the scripts carry. It comes as UMD only. */
const reglAsModule = {
  name: 'regl-as-module',
  transform: ({ path }) =>
    path.includes('/node_modules/regl/')
      ? `const exports = {}, module = { exports };\n${trimmedRegl()}\nexport default module.exports;`
      : undefined,
};

/** Lets a test send touches and wheels, which the stock commands lack. */
const devtoolsCommand = {
  name: 'devtools-command',
  async executeCommand({ command, payload, session }) {
    if (command !== 'devtools') return undefined;
    const page = session.browser.getPage(session.id);
    page.devtools ??= await page.createCDPSession();
    await page.devtools.send(payload.method, payload.params);
    return true;
  },
};

export default {
  files: 'test/{components,controllers,render,embed}/**/*.test.ts',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real pointer and key input goes to the page in front.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await launchOptions() })],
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
