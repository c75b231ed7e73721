// Runs every test file under the given folders. Node 20's runner takes no globs.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';

/** These suites would take `npm test` past ten minutes. `--long` runs them, and no others. */
const LONG = /^(access|architecture|hosts-.*|languages|lesson-lms|manual|site.*|vitepress)\.test/;

const args = process.argv.slice(2);
const folders = args.filter((arg) => arg !== '--long');
const files = folders.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .filter((name) => (basename(folder) === 'e2e' && LONG.test(name)) === args.includes('--long'))
    .map((name) => join(folder, name)),
);
if (!files.length) throw new Error(`No test files in ${folders.join(', ')}.`);

const flags = ['--import', 'tsx', '--test', '--test-reporter=spec'];
// Node leaves one core idle, which suits a browser but halves the speed of tests that need none.
if (folders.every((folder) => basename(folder) === 'core'))
  flags.push(`--test-concurrency=${availableParallelism()}`);
const { status } = spawnSync(process.execPath, [...flags, ...files.sort()], { stdio: 'inherit' });
process.exit(status ?? 1);
