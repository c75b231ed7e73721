// The seams, drawn and counted by their continuity.
import { pointAt } from '../../../core/curve/bernstein.js';
import { edgeCurve, type Edge } from '../../../core/surface/edges.js';
import type { Seam } from '../../../core/surface/seams.js';
import type { Point } from '../../../core/types.js';
import { clamp } from '../../../core/vector.js';
import type { Color } from '../../../render/plane/marks.js';
import type { SpaceMark } from '../../../render/space/marks.js';
import { remembered } from '../../remembered.js';
import { lineLegend } from '../../space/line-legend.js';
import { strokes } from '../../space/strokes.js';
import { stepped } from '../../steps.js';
import {
  jointsOf,
  symbolOf,
  type PatchesFeature,
  type PatchesFigure,
  type PatchesScene,
} from '../scene.js';
import { shownNets } from './explode.js';

/** Width and dashes tell the kinds apart as well as colour does. */
const KINDS: { kind: Seam['continuity']; color: Color; width: number; dash?: number[] }[] = [
  { kind: 'C1', color: 'ink', width: 1.5 },
  { kind: 'G1', color: 4, width: 3, dash: [4, 6] },
  { kind: 'C0', color: 'warn', width: 4 },
];

const DASHES = 8;

/** Measured continuity is told only with the layer on, so that an exercise can ask for it. */
export const tellsSeams = ({ show }: PatchesScene): boolean => show.includes('seams');

/** The kinds that the scene has, each with its seams. */
export const seamsByKind = (scene: PatchesScene): ((typeof KINDS)[0] & { seams: Seam[] })[] =>
  KINDS.map((style) => ({
    ...style,
    seams: jointsOf(scene).seams.filter(({ continuity }) => continuity === style.kind),
  })).filter(({ seams }) => seams.length);

export function seamSummary({ scene, words: { say } }: PatchesFigure): string {
  if (!tellsSeams(scene) || !scene.patches.length) return '';
  const kinds = seamsByKind(scene);
  const listed = kinds.map(({ kind, seams }) => `${seams.length} ${symbolOf(kind)}`).join(', ');
  if (kinds.length === 1) return say('everySeam', kinds[0].seams.length, symbolOf(kinds[0].kind));
  return listed ? say('seamCounts', listed) : say('noSeams');
}

function seamLines(scene: PatchesScene): SpaceMark[] {
  const count = jointsOf(scene).seams.length;
  const steps = clamp(Math.floor(20_000 / count), 1, scene.density);
  const pathsOf = (edge: Edge, isDashed: boolean): Point[][] => {
    const curve = edgeCurve(shownNets(scene), edge);
    // A stroke's own dashes start afresh at each segment, and those of a seam are too short.
    const dash = (_: unknown, i: number): Point[] =>
      stepped(2, (t) => pointAt(curve, (i + 0.25 + t / 2) / DASHES));
    return isDashed
      ? Array.from({ length: DASHES }, dash)
      : [stepped(steps, (t) => pointAt(curve, t))];
  };
  // The more seams there are, the finer their lines.
  const weight = clamp((40 / count) ** 0.4, 0.3, 1);
  return seamsByKind(scene).flatMap(({ kind, seams, color, width, dash }) => {
    const edges = seams.flatMap((seam) => seam.edges.slice(0, scene.explode ? 2 : 1));
    const stroke = (color: Color, width: number, isDashed = false): SpaceMark =>
      strokes(
        edges.flatMap((edge) => pathsOf(edge, isDashed)),
        color,
        width * weight,
        { behind: 0 },
      );
    const line = stroke(color, width, !!dash);
    // A rim keeps a coloured line apart from a patch of much the same colour.
    return kind === 'C1' ? [line] : [stroke('paper', width + 2.5), line];
  });
}

export const seams: PatchesFeature = {
  name: 'seams',
  applies: (scene) => jointsOf(scene).seams.length > 0,
  solids: remembered(seamLines, (scene) => [shownNets(scene), scene.density]),
  overlay({ scene, viewport }) {
    const entries = seamsByKind(scene).map(({ kind, color, width, dash }) => ({
      text: symbolOf(kind),
      style: { color, width, dash },
    }));
    return entries.some(({ text }) => text !== 'C¹') ? lineLegend(viewport.rect, entries) : [];
  },
};
