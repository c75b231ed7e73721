import { extentOf } from '../../core/box.js';
import { pointAt } from '../../core/curve/bernstein.js';
import { levelsOf } from '../../core/curve/evaluate.js';
import { evaluatePatch, patchNormal, patchPartials } from '../../core/surface/evaluate.js';
import { hullFaces } from '../../core/surface/hull.js';
import { transpose } from '../../core/surface/net.js';
import type { Curve, Net, Point } from '../../core/types.js';
import { addScaled, cross, length, normalize } from '../../core/vector.js';
import type { Color } from '../../render/plane/marks.js';
import type { Frame } from '../../render/space/camera.js';
import type { SpaceMark, Stroke } from '../../render/space/marks.js';
import { isCurve } from './edits.js';
import { perNet, steps, type ValueMap } from './measures.js';

/** What the layers draw from. */
export interface Figure {
  net: Net;
  u: number;
  v: number;
  show: string[];
  frame: Frame;
  /** What colours the surface, when the `influence` or the `curvature` layer does. */
  map?: ValueMap;
}

type Layer = (figure: Figure) => SpaceMark[];

/** What runs along u has one colour everywhere, and what runs along v another. */
export const [U_COLOR, V_COLOR] = [1, 2];
export const MAP_COLORS = { low: 0, high: 1 };

const lines = (
  paths: Point[][],
  color: Color,
  width: number,
  more?: Partial<Stroke>,
): SpaceMark => ({
  kind: 'lines',
  paths,
  color,
  width,
  behind: 0.35,
  ...more,
});

const dots = (points: Point[], color: Color, width: number): SpaceMark =>
  lines(
    points.map((point) => [point]),
    color,
    width,
    { behind: 0.7 },
  );

const trace = (curve: Curve, count = 64): Point[] => steps(count).map((t) => pointAt(curve, t));

/** The control points of the curve at this u. */
const across = (net: Net, u: number): Curve => net.map((row) => pointAt(row, u));

/** A curve's shadow and the lines down to it show how it leaves the plane. */
function spaceCurve({ net, show, frame: { up, floor } }: Figure): SpaceMark[] {
  const curve = net.flat();
  const foot = (point: Point): Point => point.with(up, floor);
  const drop = (point: Point): Point[] => [point, foot(point)];
  return [
    lines([trace(curve).map(foot)], 'muted', 3, { opacity: 0.45 }),
    lines(show.includes('net') ? curve.map(drop) : [], 'muted', 1, { dash: 3 }),
    lines(trace(curve, 24).map(drop), 'accent', 1, { opacity: 0.4 }),
    lines([trace(curve, 128)], 'accent', 4),
  ];
}

/** These layers are ways to paint the one surface, so any of them shows it. */
export function surfaceMarks(figure: Figure): SpaceMark[] {
  const { net, show, map } = figure;
  const zebra = show.includes('zebra');
  if (!show.includes('surface') && !zebra && !map) return [];
  if (isCurve(net)) return spaceCurve(figure);
  if (map) return [{ kind: 'patch', net, zebra, color: 'neutral', map: { ...map, ...MAP_COLORS } }];
  // Under coloured lines the surface steps back.
  const isBackdrop = !zebra && show.some((name) => /construction|tangent|isocurves/.test(name));
  // The rim still shows a patch that has no area, as a curve has when it gains a second row.
  const rim = [net, transpose(net)].flatMap((rows) => [trace(rows[0]), trace(rows.at(-1)!)]);
  return [
    { kind: 'patch', net, zebra, color: 0, wash: isBackdrop ? 0.55 : 0 },
    lines(rim, 0, 1.5, { behind: 0 }),
  ];
}

/** For a layer that `surfaceMarks` or annotations.ts draws. */
const elsewhere: Layer = () => [];

const isocurves = perNet((net) =>
  [net, transpose(net)].flatMap((rows) => steps(8).map((t) => trace(across(rows, t), 48))),
);

const normals = perNet((net) => {
  const size = extentOf(net.flat()) / 12;
  return steps(8).flatMap((v) =>
    steps(8).map((u) => {
      const foot = evaluatePatch(net, u, v);
      return [foot, addScaled(foot, patchNormal(net, u, v), size)];
    }),
  );
});

const hull = perNet((net): SpaceMark[] => {
  const faces = hullFaces(net.flat());
  const edges = faces.map((face) => [...face, face[0]]);
  return [
    { kind: 'faces', faces, color: 4, opacity: 0.1 },
    lines(edges, 4, 1.25, { behind: 0.15 }),
  ];
});

/** First each row is evaluated at u; then the curve that those points control, at v. */
function construction({ net, u, v }: Figure): SpaceMark[] {
  const [curve, t] = net.length > 1 ? [across(net, u), v] : [net[0], u];
  const levels = levelsOf(curve, t).slice(1, -1);
  const rungs = [lines(levels, 3, 1.75, { behind: 0.7 }), dots(levels.flat(), 3, 6)];
  if (isCurve(net)) return rungs;
  return [
    lines(
      net.map((row) => trace(row)),
      U_COLOR,
      2.5,
      { behind: 0.5 },
    ),
    lines([curve], V_COLOR, 1.75, { dash: 5, behind: 0.7 }),
    lines([trace(curve)], V_COLOR, 4, { behind: 0.5 }),
    ...rungs,
    dots(curve, U_COLOR, 11),
  ];
}

function tangentPlane({ net, u, v }: Figure): SpaceMark[] {
  if (isCurve(net)) return [];
  const at = evaluatePatch(net, u, v);
  const normal = patchNormal(net, u, v);
  const [alongU, alongV] = patchPartials(net, u, v);
  const first = normalize(length(alongU) ? alongU : alongV);
  const [second, size] = [cross(normal, first), extentOf(net.flat()) / 5];
  const corner = (a: number, b: number): Point => addScaled(addScaled(at, first, a), second, b);
  const corners = [
    corner(size, size),
    corner(-size, size),
    corner(-size, -size),
    corner(size, -size),
  ];
  return [
    { kind: 'faces', faces: [corners], color: 4, opacity: 0.22 },
    lines([[...corners, corners[0]]], 4, 1.5),
  ];
}

/** In the order that they are offered and drawn. */
export const LAYERS: Record<string, Layer> = {
  surface: elsewhere,
  net: ({ net }) => [lines([...net, ...transpose(net)], 'ink', 1.25, { opacity: 0.55 })],
  wireframe: ({ net }) => [{ kind: 'wireframe', net, color: 'ink', width: 1, opacity: 0.45 }],
  points: ({ net }) => [{ kind: 'samples', net, color: 'ink', width: 3.5 }],
  isocurves: ({ net }) => {
    const curves = isCurve(net) ? [] : isocurves(net);
    return [
      lines(curves.slice(0, 9), V_COLOR, 2, { behind: 0.15 }),
      lines(curves.slice(9), U_COLOR, 2, { behind: 0.15 }),
    ];
  },
  construction,
  'tangent-plane': tangentPlane,
  normals: ({ net }) => {
    const paths = isCurve(net) ? [] : normals(net);
    const tips = paths.map((path) => path.slice(1));
    return [lines(paths, 'ink', 1.5, { behind: 0.15 }), lines(tips, 'ink', 4, { behind: 0.15 })];
  },
  influence: elsewhere,
  hull: ({ net }) => hull(net),
  curvature: elsewhere,
  zebra: elsewhere,
  labels: elsewhere,
};
