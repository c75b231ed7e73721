import { pointAt as curvePoint } from '../../core/curve/bernstein.js';
import { boxOf } from '../../core/box.js';
import { pointAt, stripOf, type Edge } from '../../core/surface/edges.js';
import { transpose } from '../../core/surface/net.js';
import type { Seam } from '../../core/surface/seams.js';
import type { Net, Point } from '../../core/types.js';
import { addScaled, clamp, lerp, subtract } from '../../core/vector.js';
import type { PatchMark, SpaceMark, Stroke } from '../../render/space/marks.js';
import { jointsOf } from './edits.js';
import { selectionOf, type PatchesScene } from './model.js';

/** Past this many patches, nets would bury the surface, so only a selected patch shows its own. */
export const MOST_NETS = 64;

/** Width and dashes tell the kinds apart as well as colour does. */
export const SEAM_STYLES: Record<Seam['continuity'], Stroke> = {
  C1: { color: 'ink', width: 1.5 },
  G1: { color: 4, width: 3, dash: 6 },
  C0: { color: 'warn', width: 4 },
};

export const CONTINUITIES = ['C1', 'G1', 'C0'] as const;

const FADED: PatchMark['map'] = {
  values: [
    [0.65, 0.65],
    [0.65, 0.65],
  ],
  low: 'paper',
  high: 'paper',
};

const centreOf = (points: Point[]): Point => lerp(...boxOf(points), 0.5);

/** The nets as drawn. They explode away from a selected patch, which so keeps its true coordinates. */
export function explodedNets(scene: PatchesScene): Net[] {
  const { patches, explode } = scene;
  if (!explode || !patches.length) return patches;
  const centre = centreOf(patches[selectionOf(scene)!]?.flat() ?? patches.flat(2));
  return patches.map((net) => {
    const away = subtract(centreOf(net.flat()), centre);
    return net.map((row) => row.map((point) => addScaled(point, away, explode)));
  });
}

/** The patches whose nets are showing. */
export function nettedPatches(scene: PatchesScene): number[] {
  const { patches, show } = scene;
  const selection = selectionOf(scene);
  if (selection !== undefined) return [selection];
  return show.includes('net') && patches.length <= MOST_NETS ? [...patches.keys()] : [];
}

export const edgeCurve = (nets: Net[], edge: Edge, depth = 0): Point[] =>
  stripOf(nets, edge, depth).map((id) => pointAt(nets, id));

/** Four colours in turn, skipping those of earlier neighbours. Unselected patches fade. */
function surface(scene: PatchesScene, nets: Net[]): SpaceMark[] {
  const earlier = nets.map((): number[] => []);
  for (const { edges } of jointsOf(scene).seams) earlier[edges[1].patch].push(edges[0].patch);
  const colors: number[] = [];
  const selection = selectionOf(scene);
  return nets.map((net, patch) => {
    const taken = earlier[patch].map((other) => colors[other]);
    colors[patch] =
      [0, 1, 2, 3].map((i) => (patch + i) % 4).find((color) => !taken.includes(color)) ?? 5;
    const map = (selection ?? patch) === patch ? undefined : FADED;
    return { kind: 'patch', net, color: colors[patch], map, zebra: scene.show.includes('zebra') };
  });
}

const wireframe = (_: PatchesScene, nets: Net[]): SpaceMark[] =>
  nets.map((net) => ({ kind: 'wireframe', net, color: 'ink', width: 1, opacity: 0.35 }));

function seams(scene: PatchesScene, nets: Net[]): SpaceMark[] {
  const all = jointsOf(scene).seams;
  const steps = clamp(Math.floor(20_000 / all.length), 1, scene.density);
  const pathOf = (edge: Edge): Point[] => {
    const curve = edgeCurve(nets, edge);
    return Array.from({ length: steps + 1 }, (_, i) => curvePoint(curve, i / steps));
  };
  // The more seams there are, the finer their lines.
  const weight = clamp((40 / all.length) ** 0.4, 0.3, 1);
  return CONTINUITIES.flatMap((kind): SpaceMark[] => {
    const paths = all
      .filter(({ continuity }) => continuity === kind)
      .flatMap(({ edges }) => edges.slice(0, scene.explode ? 2 : 1).map(pathOf));
    const width = SEAM_STYLES[kind].width * weight;
    const line: SpaceMark = { kind: 'lines', paths, ...SEAM_STYLES[kind], width };
    // A rim keeps a coloured line apart from a patch of much the same colour.
    const rim: SpaceMark = { kind: 'lines', paths, color: 'paper', width: width + 2.5 * weight };
    return kind === 'C1' ? [line] : [rim, line];
  });
}

function net(scene: PatchesScene, nets: Net[]): SpaceMark[] {
  const paths = nettedPatches(scene).flatMap((patch) => [
    ...nets[patch],
    ...transpose(nets[patch]),
  ]);
  return [{ kind: 'lines', paths, color: 'ink', width: 1, opacity: 0.5, behind: 0.35 }];
}

export function patchMarks(scene: PatchesScene, nets: Net[]): SpaceMark[] {
  const shows = (layer: string): boolean => scene.show.includes(layer);
  return [
    (shows('surface') || shows('zebra')) && surface,
    shows('wireframe') && wireframe,
    shows('seams') && seams,
    net,
  ].flatMap((layer) => (layer ? layer(scene, nets) : []));
}
