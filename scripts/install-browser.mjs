// Installs the system's own Chromium for the tests, unless there is a browser already.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.mjs';

/** @param {string[]} args */
function apt(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
  if (process.getuid?.() !== 0) command.unshift('sudo');
  return spawnSync(command[0], command.slice(1), { stdio: 'inherit' }).status === 0;
}

const hasApt = () => spawnSync('apt-get', ['--version']).status === 0;

if (!findBrowser() && hasApt()) {
  console.log('No Chrome or Chromium was found, so apt installs Chromium.');
  if (apt('update', '-qq')) apt('install', '-y', '-qq', 'chromium', 'fonts-dejavu-core');
}

const browser = findBrowser();
if (!browser) {
  console.error('The tests need Chrome or Chromium. Install one, or set CHROME_PATH.');
  process.exit(1);
}
console.log(`The tests use ${browser}.`);
