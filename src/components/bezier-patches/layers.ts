import { pointAt as curvePoint } from '../../core/curve/bernstein.js';
import { boxOf } from '../../core/box.js';
import { edgeCurve, type Edge } from '../../core/surface/edges.js';
import { transpose } from '../../core/surface/net.js';
import type { Seam } from '../../core/surface/seams.js';
import type { Net, Point } from '../../core/types.js';
import { addScaled, clamp, lerp, subtract } from '../../core/vector.js';
import type { Color } from '../../render/plane/marks.js';
import type { SpaceMark } from '../../render/space/marks.js';
import { jointsOf } from './edits.js';
import { selectionOf, type PatchesScene } from './model.js';

/** Past this many patches, nets would bury the surface, so only a selected patch shows its own. */
const MOST_NETS = 64;

/** Width and dashes tell the kinds apart as well as colour does. */
export const SEAM_STYLES: Record<
  Seam['continuity'],
  { color: Color; width: number; dashed?: boolean }
> = {
  C1: { color: 'ink', width: 1.5 },
  G1: { color: 4, width: 3, dashed: true },
  C0: { color: 'warn', width: 4 },
};

const DASHES = 8;

export const CONTINUITIES = ['C1', 'G1', 'C0'] as const;

/** The share of paper in a patch's colour: a little sets off its net, and a lot fades it. */
const [PLAIN, FADED] = [0.14, 0.75];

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

/** The patches whose nets show. Once exploded, only a selected one is where its coordinates say. */
export function nettedPatches(scene: PatchesScene): number[] {
  const { patches, show } = scene;
  const selection = selectionOf(scene);
  if (selection !== undefined) return [selection];
  return show.includes('net') && !scene.explode && patches.length <= MOST_NETS
    ? [...patches.keys()]
    : [];
}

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
    const wash = (selection ?? patch) === patch ? PLAIN : FADED;
    return { kind: 'patch', net, color: colors[patch], wash, zebra: scene.show.includes('zebra') };
  });
}

const wireframe = (_: PatchesScene, nets: Net[]): SpaceMark[] =>
  nets.map((net) => ({ kind: 'wireframe', net, color: 'ink', width: 1, opacity: 0.35 }));

function seams(scene: PatchesScene, nets: Net[]): SpaceMark[] {
  const all = jointsOf(scene).seams;
  const steps = clamp(Math.floor(20_000 / all.length), 1, scene.density);
  const pathsOf = (edge: Edge, dashed: boolean): Point[][] => {
    const curve = edgeCurve(nets, edge);
    const along = (count: number, from: number, span: number): Point[] =>
      Array.from({ length: count + 1 }, (_, i) => curvePoint(curve, from + (span * i) / count));
    // A stroke's own dashes start afresh at each segment, and those of a seam are too short.
    return dashed
      ? Array.from({ length: DASHES }, (_, i) => along(2, (i + 0.25) / DASHES, 0.5 / DASHES))
      : [along(steps, 0, 1)];
  };
  // The more seams there are, the finer their lines.
  const weight = clamp((40 / all.length) ** 0.4, 0.3, 1);
  return CONTINUITIES.flatMap((kind): SpaceMark[] => {
    const edges = all
      .filter(({ continuity }) => continuity === kind)
      .flatMap((seam) => seam.edges.slice(0, scene.explode ? 2 : 1));
    const stroke = (color: Color, width: number, dashed = false): SpaceMark => ({
      kind: 'lines',
      paths: edges.flatMap((edge) => pathsOf(edge, dashed)),
      color,
      width: width * weight,
    });
    const { color, width, dashed } = SEAM_STYLES[kind];
    const line = stroke(color, width, dashed);
    // A rim keeps a coloured line apart from a patch of much the same colour.
    return kind === 'C1' ? [line] : [stroke('paper', width + 2.5), line];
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
