// Fails if files in the given folders import each other in a circle, if only for types.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** @type {(file: string) => string[]} */
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))
    .filter(existsSync);

const finished = new Set();

/** @type {(file: string, trail: string[]) => void} */
function visit(file, trail) {
  if (trail.includes(file)) {
    console.error(`Import cycle: ${[...trail.slice(trail.indexOf(file)), file].join(' → ')}`);
    process.exitCode = 1;
  } else if (!finished.has(file)) {
    for (const next of new Set(importsOf(file))) visit(next, [...trail, file]);
    finished.add(file);
  }
}

for (const folder of process.argv.slice(2)) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.ts')) visit(join(folder, name), []);
  }
}
