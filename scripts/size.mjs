// Prints the size of each classic script, and fails if one is over its budget.
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ENTRIES } from './build/entries.mjs';

const BUDGETS = { 'bezier-curve': 30, 'bezier-elements': 100 };
const PLANE_SCRIPTS = ['bezier-curve', 'spline-compare', 'bezier-fit'];

for (const name of ENTRIES) {
  const path = `dist/${name}.js`;
  const problems = [];
  const code = existsSync(path) ? readFileSync(path) : '';
  const size = gzipSync(code, { level: 9 }).length / 1024;
  if (!code) problems.push('not built');
  if (size > BUDGETS[name]) problems.push(`over its budget of ${BUDGETS[name]} KB`);
  if (PLANE_SCRIPTS.includes(name) && /webgl/i.test(code)) problems.push('contains regl');
  console.log(path.padEnd(26), `${size.toFixed(1).padStart(6)} KB gzipped `, problems.join(', '));
  if (problems.length) process.exitCode = 1;
}
