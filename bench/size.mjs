// The gzipped scripts, against what the same figures would need from JSXGraph and three.js.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { CEILINGS, gzippedKB } from '../scripts/build/budgets.mjs';
import { requireBuild } from './support/browser.mjs';
import { report } from './support/report.mjs';

const LIT_MESH_WITH_ORBIT = `
  import * as three from 'three';
  import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
  const renderer = new three.WebGLRenderer();
  const camera = new three.PerspectiveCamera();
  const mesh = new three.Mesh(new three.BufferGeometry(), new three.MeshStandardMaterial());
  new OrbitControls(camera, renderer.domElement);
  renderer.render(new three.Scene().add(mesh, new three.DirectionalLight()), camera);`;

export default function run() {
  requireBuild();
  const { outputFiles } = buildSync({
    stdin: { contents: LIT_MESH_WITH_ORBIT, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
  });
  const peers = {
    'bezier-curve': ['JSXGraph', readFileSync('node_modules/jsxgraph/distrib/jsxgraphcore.js')],
    'bezier-elements': ['a minimal three.js scene', outputFiles[0].contents],
  };
  for (const [name, [peer, code]] of Object.entries(peers)) {
    report(`dist/${name}.js, gzipped`, gzippedKB(readFileSync(`dist/${name}.js`)), {
      atMost: CEILINGS[name],
      unit: ' KB',
      detail: `${peer}: ${gzippedKB(code).toFixed(0)} KB`,
    });
  }
}
