// The command. It is built as dist/cli.js, beside the scripts that it packs.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { BezierError, fail, quote } from '../../core/error.js';
import { EXPORTS, exportLesson, exportNamed } from '../exports/table.js';
import { MAX_VARIANTS } from '../limits.js';
import { readLesson } from './disk.js';

const USAGE = `Usage: bezier-elements build LESSON.md [options]

  --to EXPORT        ${Object.keys(EXPORTS).join(', ')} (default: html)
  -o, --output FILE  where to write it (default: beside the lesson)
  --variants N       moodle-quiz: versions of each seeded exercise, 1 to ${MAX_VARIANTS} (default: 10)
  --pass-mark N      scorm: the score that passes, 0 to 100
  -h, --help         show this`;

const OPTIONS = {
  to: { type: 'string', default: 'html' },
  output: { type: 'string', short: 'o' },
  variants: { type: 'string' },
  'pass-mark': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

const numberIn = (text?: string): number | undefined =>
  text === undefined ? undefined : Number(text.trim() || NaN);

const script = (file: string): Promise<string> => readFile(new URL(file, import.meta.url), 'utf8');

async function run(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const [command, source, ...extra] = positionals;
  if (command && command !== 'build') fail(`${quote(command)} is not a command.\n\n${USAGE}`);
  if (!source || extra.length) fail(`Name one lesson to build.\n\n${USAGE}`);
  const { suffix } = exportNamed(values.to);
  const output = values.output ?? source.replace(/\.(md|markdown)$/i, '') + suffix;
  if (resolve(output) === resolve(source)) fail('The output would overwrite the lesson.');
  if (values.variants && values.to !== 'moodle-quiz')
    console.warn('Only moodle-quiz uses --variants.');
  if (values['pass-mark'] && values.to !== 'scorm') console.warn('Only scorm uses --pass-mark.');

  const { bytes, notes } = await exportLesson(readLesson(source), values.to, {
    script,
    variants: numberIn(values.variants),
    passMark: numberIn(values['pass-mark']),
  });
  await mkdir(dirname(output), { recursive: true });
  await writeFile(output, bytes);
  for (const note of notes) console.warn(note);
  console.log(`Wrote ${output} (${Math.ceil(bytes.length / 1024)} KB).`);
}

run().catch((error: Error) => {
  // Node gives a code to a bad option and to a file that cannot be read or written.
  console.error(error instanceof BezierError || 'code' in error ? error.message : error);
  process.exitCode = 1;
});
