// Runs `npm start`'s script in a small project of its own, whose build only leaves a mark.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { serve } from '../../scripts/static-server.mjs';
import { ROOT } from '../support/site.js';

const project = mkdtempSync(join(tmpdir(), 'bezier-start-'));
after(() => rmSync(project, { recursive: true }));

for (const folder of ['src', 'demo', 'scripts/build'])
  mkdirSync(join(project, folder), { recursive: true });
for (const file of ['scripts/start.mjs', 'scripts/static-server.mjs'])
  cpSync(join(ROOT, file), join(project, file));
const write = (file, text) => writeFileSync(join(project, file), text);
write('package.json', '{ "scripts": { "build": "node build.cjs" } }');
write('demo/page.html', 'first');
write(
  'build.cjs',
  `const fs = require('fs');
  fs.mkdirSync('dist/site', { recursive: true });
  fs.copyFileSync('demo/page.html', 'dist/index.html');
  fs.writeFileSync('dist/site/builder.js', '');
  console.log('Built.');`,
);

/** Resolves to what it printed, and the front page that it served or the code that it exited with. */
function start(port = '0') {
  const child = spawn(process.execPath, ['scripts/start.mjs'], {
    cwd: project,
    env: { ...process.env, PORT: port },
  });
  let printed = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (printed += text));
    child.stdout.on('data', (text) => {
      const address = /http:\S+\//.exec((printed += text))?.[0];
      if (!address) return;
      fetch(address)
        .then(async (response) => resolve({ printed, page: await response.text() }), reject)
        .finally(() => child.kill());
    });
    child.on('close', (code) => resolve({ printed, code }));
  });
}

test('it builds when the site is missing or stale, and only then', async () => {
  const outcome = async () => {
    const { printed, page } = await start();
    return [printed.includes('Built.'), page];
  };
  assert.deepEqual(await outcome(), [true, 'first']);
  assert.deepEqual(await outcome(), [false, 'first']);
  write('demo/page.html', 'second');
  utimesSync(join(project, 'dist/site/builder.js'), 1, 1);
  assert.deepEqual(await outcome(), [true, 'second']);
});

test('a busy port is named, and another is taken', async (context) => {
  const other = await serve(project);
  context.after(() => other.close());
  const { port } = new URL(other.origin);
  const { printed, page } = await start(port);
  assert.match(printed, new RegExp(`Port ${port} is in use`));
  assert.ok(page);
});

test('a bad port and a failed build are refused', async () => {
  const badPort = await start('eighty');
  assert.deepEqual([badPort.code, /not "eighty"/.test(badPort.printed)], [1, true]);
  rmSync(join(project, 'dist'), { recursive: true, force: true });
  write('build.cjs', 'process.exit(3)');
  const badBuild = await start();
  assert.deepEqual([badBuild.code, /The build failed/.test(badBuild.printed)], [1, true]);
});
