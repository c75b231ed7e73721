// Just enough of the WebDriver protocol to drive WebKitGTK, for which Puppeteer has no support.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { eventually } from '../support/figures.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** It needs a display, such as the one xvfb-run gives. */
export async function launchWebKit() {
  const port = await freePort();
  const program = process.env.WEBKIT_DRIVER_PATH ?? 'WebKitWebDriver';
  const driver = spawn(program, [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
  await once(driver, 'spawn');
  const send = async (path, body, method = body ? 'POST' : 'GET') => {
    const options = { method, body: body && JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, options)).json();
    if (value?.error && 'stacktrace' in value) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  let session;
  try {
    await eventually(() => send('/status').catch(() => undefined), program);
    session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await send(`${session}/window/rect`, { width: 900, height: 900 });
  } catch (error) {
    driver.kill();
    throw error;
  }
  const act = (source) => send(`${session}/actions`, { actions: [source] });
  const moveTo = ([x, y]) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const mouse = (...places) =>
    act({
      type: 'pointer',
      id: 'mouse',
      actions: [
        moveTo(places[0]),
        { type: 'pointerDown', button: 0 },
        ...places.slice(1).map(moveTo),
        { type: 'pointerUp', button: 0 },
      ],
    });
  return {
    visit: (url) => send(`${session}/url`, { url }),
    /** Runs a function in the page. The TypeScript loader wraps named functions in `__name`. */
    run: (work, ...args) =>
      send(`${session}/execute/sync`, {
        script: `const __name = (value) => value; return (${work})(...arguments)`,
        args,
      }),
    /** Presses at the first place and lets go at the last. */
    mouse,
    press: (value) =>
      act({
        type: 'key',
        id: 'keys',
        actions: ['keyDown', 'keyUp'].map((type) => ({ type, value })),
      }),
    async close() {
      await send(session, undefined, 'DELETE').finally(() => driver.kill());
    },
  };
}
