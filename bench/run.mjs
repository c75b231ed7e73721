// Runs the benchmarks: npm run bench -- [name…] [strokes.json]
//
// A benchmark is any other .mjs file in this folder. Its default export is a function, possibly
// async, that gets `{ strokesFile }`, measures with support/measure.mjs and prints with
// support/report.mjs.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';

const available = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.mjs') && file !== 'run.mjs')
  .map((file) => file.slice(0, -'.mjs'.length))
  .sort();

const args = process.argv.slice(2);
const names = args.filter((arg) => available.includes(arg));
const others = args.filter((arg) => !available.includes(arg));
// npm runs scripts from the package's root, and says where the user was.
const files = others.map((arg) => resolve(process.env.INIT_CWD ?? '.', arg));

const unknown = others.find((_, i) => !existsSync(files[i]));
if (unknown || files.length > 1) {
  console.error(
    unknown
      ? `"${unknown}" is neither a file nor a benchmark (${available.join(', ')}).`
      : 'Give one strokes file at most.',
  );
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown CPU'}`);
const verdicts = [];
for (const name of names.length ? names : available) {
  console.log(`\n${name}`);
  // A process each: the heap that one benchmark leaves would slow the next several times over.
  const child = fork(new URL('support/child.mjs', import.meta.url), [name, ...files]);
  child.on('message', (met) => verdicts.push(met));
  const [code] = await once(child, 'close');
  if (code !== 0) process.exitCode = 1;
}
console.log(`\n${verdicts.filter(Boolean).length} of ${verdicts.length} targets met.`);
