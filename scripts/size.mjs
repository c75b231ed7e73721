// Prints the size of each classic script, and fails if one is over its ceiling.
import { existsSync, readFileSync } from 'node:fs';
import { BUDGETS, gzippedKB } from './build/budgets.mjs';
import { ENTRIES } from './build/entries.mjs';

const PLANE_SCRIPTS = ['bezier-curve', 'spline-compare', 'bezier-fit'];

for (const name of ENTRIES) {
  const path = `dist/${name}.js`;
  const problems = [];
  const code = existsSync(path) ? readFileSync(path) : '';
  const size = gzippedKB(code);
  const { target, ceiling } = BUDGETS[name] ?? {};
  if (!code) problems.push('not built');
  if (size > ceiling) problems.push(`over its ceiling of ${ceiling} KB`);
  if (PLANE_SCRIPTS.includes(name) && /webgl/i.test(code)) problems.push('contains regl');
  const verdict = target ? [`target of ${target} KB ${size > target ? 'NOT MET' : 'met'}`] : [];
  console.log(
    path.padEnd(26),
    `${size.toFixed(1).padStart(6)} KB gzipped `,
    [...verdict, ...problems].join(', '),
  );
  if (problems.length) process.exitCode = 1;
}
