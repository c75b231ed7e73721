// Makes the three additions of docs/architecture.md in a copy of the source, and tries them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { buildSync } from 'esbuild';
import { parsePoints } from '../../src/core/index.js';
import { sceneIn } from '../support/embedding.js';
import { blocksOf } from '../support/manual.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const copy = mkdtempSync(join(tmpdir(), 'architecture-'));
after(() => rmSync(copy, { recursive: true }));

function applyDiff(diff) {
  for (const file of diff.split(/^--- /m).slice(1)) {
    const [, name, body] = /(.*)\n([^]*)/.exec(file);
    let text = readFileSync(join(copy, name), 'utf8');
    for (const hunk of body.split('@@\n')) {
      const [old, fresh] = [/^\+.*\n/gm, /^-.*\n/gm].map((dropped) =>
        hunk.replace(dropped, '').replace(/^./gm, ''),
      );
      assert.ok(text.includes(`\n${old}`), `${name} has no line ${old}`);
      text = text.replace(`\n${old}`, () => `\n${fresh}`);
    }
    writeFileSync(join(copy, name), text);
  }
}

before(() => {
  for (const name of ['src', 'tsconfig.json', 'package.json']) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  for (const { language, code } of blocksOf('docs/architecture.md')) {
    if (language === 'diff') applyDiff(code);
    else writeFileSync(join(copy, /^\/\/ (.*)/.exec(code)[1]), code);
  }
  const entryPoints = [join(copy, 'src/entries/scripts/bezier-elements.ts')];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, write: false, target: 'es2022' });
  site.routes['/extended.js'] = (_, response) => response.end(outputFiles[0].text);
});

async function show(tag, attributes) {
  const page = await site.show(
    `<script src="/extended.js"></script><${tag} ${attributes}></${tag}>`,
  );
  const scene = await sceneIn(page, tag);
  assert.equal(scene.error, null);
  return { page, scene };
}

/** Whether the warning colour, a red, is drawn at a point of the scene. */
const isRedAt = (figure, point) => {
  const [x, y] = figure.toClient(point);
  const canvas = figure.shadowRoot.querySelector('canvas');
  const { left, top } = canvas.getBoundingClientRect();
  const [red, green, blue] = canvas.getContext('2d').getImageData(x - left, y - top, 1, 1).data;
  return red > 2 * green && red > 2 * blue;
};

test('the additions are strictly typed', () => {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: copy, encoding: 'utf8' });
  assert.equal(status, 0, stdout);
});

test('the new layer draws the chord', async () => {
  const { page } = await show('bezier-curve', 'points="0,0 1,2 4,0" show="chord"');
  assert.ok(await page.$eval('bezier-curve', isRedAt, [2, 0]));
});

test('the new kind leaves each point level', async () => {
  const { page } = await show('spline-compare', 'points="0,0 8,4" kinds="level" show="none"');
  // The cubic (0,0) (4,0) (4,4) (8,4) at t = 1/4.
  assert.ok(await page.$eval('spline-compare', isRedAt, [2.375, 0.625]));
});

test('the new format is read', async () => {
  const moves = 'G0 X0 Y0 G1 X1 Y2 G1 X4 Y0';
  assert.throws(() => parsePoints(moves));
  const { scene } = await show('bezier-curve', `points="${moves}"`);
  assert.equal(scene.points, '0,0 1,2 4,0');
});
