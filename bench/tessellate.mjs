import { TeapotGeometry } from 'three/addons/geometries/TeapotGeometry.js';
import { findSeams, tessellate } from '../src/core/surface/index.js';
import { teapot } from '../src/core/surface/teapot.js';
import { memory, time } from './support/measure.mjs';
import { report, reportGrowth, reportSpeed } from './support/report.mjs';

/** A row of teapots, 32 patches each. */
const teapots = (count) =>
  Array.from({ length: count }, (_, i) =>
    teapot().map((net) => net.map((row) => row.map(([x, y, z]) => [x + 10 * i, y, z]))),
  ).flat();

/** The first calls take tens of milliseconds, so a short batch would time the compiler. */
const LONG = { batchMs: 200 };

export default async function run() {
  const [one, small, large] = [1, 6, 60].map(teapots);
  reportSpeed(
    "teapot at density 32, against three.js's",
    await time({ ours: () => tessellate(one, 32), peer: () => new TeapotGeometry(1, 32) }, LONG),
    8,
  );
  const meshes = { small: () => tessellate(small, 8), large: () => tessellate(large, 8) };
  reportGrowth('tessellate, 192 to 1,920 patches: time', await time(meshes, LONG));
  const bytes = await memory(meshes);
  report('tessellate, 192 to 1,920 patches: memory', bytes.large / bytes.small, { atMost: 12 });
  reportGrowth(
    'findSeams, 192 to 1,920 patches: time',
    await time({ small: () => findSeams(small), large: () => findSeams(large) }),
  );
}
