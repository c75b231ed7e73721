// Runs the benchmarks: npm run bench -- [name…] [strokes.json]
//
// A benchmark is any other .mjs file in this folder. Its default export is a function, possibly
// async, that gets `{ strokesFile }`, measures with support/measure.mjs and prints with
// support/report.mjs.
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { summary } from './support/report.mjs';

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
for (const name of names.length ? names : available) {
  console.log(`\n${name}`);
  try {
    const { default: run } = await import(`./${name}.mjs`);
    await run({ strokesFile: files[0] });
  } catch (error) {
    console.error(`  failed: ${error.stack}`);
    process.exitCode = 1;
  }
}
console.log(`\n${summary()}`);
