import { evaluatePatch } from '../../core/surface/evaluate.js';
import type { Net } from '../../core/types.js';
import type { Words } from '../../strings/words.js';
import { showsPlace } from './annotations.js';
import { degreeOf, isCurve } from './edits.js';
import { curvatureMap } from './measures.js';
import type { SurfaceScene } from './model.js';

export function readout(scene: SurfaceScene, { say, number, point }: Words): string[] {
  const { net, u, v, degree } = scene;
  if (!net.length) return [say('name')];
  const curve = isCurve(net);
  const parts = [
    say(curve ? 'curveName' : 'name'),
    say('degreeIs', curve ? Math.max(...degree) : degree.join(' × ')),
  ];
  if (!showsPlace(scene)) return parts;
  const place = curve ? `B(${number(degree[0] ? u : v, 2)})` : `S${point([u, v], 2)}`;
  return [...parts, `${place} = ${point(evaluatePatch(net, u, v))}`];
}

function shapeOf(net: Net): 'unbent' | 'domed' | 'saddled' | 'mixed' {
  const values = curvatureMap(net).values.flat();
  const [domed, saddled] = [1, -1].map((sign) => values.some((value) => sign * value > 1e-6));
  return domed ? (saddled ? 'mixed' : 'domed') : saddled ? 'saddled' : 'unbent';
}

export function description({ net, show }: SurfaceScene, { say, name, point }: Words): string {
  if (!net.length) return say('hint');
  const [inU, inV] = degreeOf(net);
  const list = (points: Net): string =>
    points
      .flat()
      .map((at) => point(at))
      .join(', ');
  const corners = [net[0], net[inV]].map((row) => [row[0], row[inU]]);
  const middle = point(evaluatePatch(net, 0.5, 0.5));
  const shape = isCurve(net)
    ? say('curveDescription', inU + inV, list(net))
    : say('description', inU, inV, inV + 1, inU + 1, list(corners), middle, say(shapeOf(net)));
  return show.length ? `${shape} ${say('layersOn', show.map(name).join(', '))}` : shape;
}
