// Prints the size of each classic script, and fails if one is over its ceiling.
import { existsSync, readFileSync } from 'node:fs';
import { CEILINGS, gzippedKB } from './build/budgets.mjs';
import { SCRIPTS } from './build/entries.mjs';

const PLANE_SCRIPTS = ['bezier-curve', 'spline-compare', 'bezier-fit'];

for (const name of SCRIPTS) {
  const path = `dist/${name}.js`;
  const problems = [];
  const code = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const size = gzippedKB(code);
  const ceiling = CEILINGS[name];
  if (!code) problems.push('not built');
  if (ceiling && size > ceiling) problems.push('TOO LARGE');
  if (PLANE_SCRIPTS.includes(name) && /webgl/i.test(code)) problems.push('contains regl');
  const verdict = ceiling ? [`ceiling ${ceiling} KB`] : [];
  console.log(
    path.padEnd(26),
    `${size.toFixed(1).padStart(6)} KB gzipped `,
    [...verdict, ...problems].join(', '),
  );
  if (problems.length) process.exitCode = 1;
}
