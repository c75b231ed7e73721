// Serves the site, after building it if it is missing or older than its sources.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serve } from './static-server.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = ['src', 'demo', 'scripts/build'];
/** The build writes this last, so a build that was cut short is not taken for a whole one. */
const LAST_BUILT = 'dist/site/builder.js';
const USUAL_PORT = 8000;

/** @type {(message: string) => never} */
function stop(message) {
  console.error(message);
  process.exit(1);
}

/** @param {string} path */
const modified = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isStale = () =>
  SOURCES.some((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).some(
      (name) => modified(join(folder, name)) > modified(LAST_BUILT),
    ),
  );

const wanted = process.env.PORT;
if (wanted && !(/^\d+$/.test(wanted) && +wanted <= 65535)) {
  stop(`PORT must be a whole number from 0 to 65535, not "${wanted}".`);
}

if (isStale()) {
  const { status } = spawnSync('npm run build', { cwd: ROOT, shell: true, stdio: 'inherit' });
  if (status !== 0) stop('The build failed, so there is nothing to serve.');
}

const port = wanted ? +wanted : USUAL_PORT;
/** @param {number} port */
const listen = (port) => serve(join(ROOT, 'dist'), { port });
const { origin } = await listen(port).catch((error) => {
  if (error.code !== 'EADDRINUSE') stop(`Cannot listen on port ${port}: ${error.message}`);
  console.log(`Port ${port} is in use, so a free one is taken instead.`);
  return listen(0);
});
console.log(`The site is at ${origin}/ (Ctrl+C stops it).`);
