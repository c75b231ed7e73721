// Finds a Chromium and the flags that give it WebGL without a GPU.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawnSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const FIXED_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];

const args = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Only WebGL needs the emulated GPU. Everything else is several times as fast without it.
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  '--disable-accelerated-2d-canvas',
  // The address bar's hidden pages would each cost a process.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...FIXED_PLACES].find(existsSync);
}

async function packagedBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  }
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const env = { ...process.env };
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    // The host lacks NSS, which the package carries in an archive of its own.
    const entry = import.meta.resolve('@sparticuz/chromium');
    const { inflate } = await import(new URL('lambdafs.js', entry).href);
    const archive = new URL('../../bin/al2023.tar.br', entry);
    env.LD_LIBRARY_PATH = join(await inflate(fileURLToPath(archive)), 'lib');
  }
  return { executablePath, headless: /** @type {const} */ ('shell'), args, env };
}

/** Puppeteer's options for CHROME_PATH, else an installed browser, else the one npm installed. */
export async function launchOptions() {
  const wanted = process.env.CHROME_PATH;
  const executablePath = wanted === 'packaged' ? undefined : wanted || installedBrowser();
  return executablePath ? { executablePath, headless: true, args } : packagedBrowser();
}

/** @param {string[]} extraArgs */
export async function launchChromium(extraArgs = []) {
  const options = await launchOptions();
  return puppeteer.launch({ ...options, args: [...options.args, ...extraArgs] });
}
