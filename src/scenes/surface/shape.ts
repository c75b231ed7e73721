// Whatever a scene holds, its features see one NURBS surface, cut into Bézier patches.
import { extentOf } from '../../core/box.js';
import { motionOf } from '../../core/curve/derivative.js';
import { patchPoint } from '../../core/surface/evaluate.js';
import { frenetFrame, rotationMinimising, type MovingFrame } from '../../core/surface/frames.js';
import { rowsOf } from '../../core/surface/net.js';
import {
  piecesOf,
  placeOn,
  within,
  type Piece,
  type Place,
} from '../../core/surface/nurbs-pieces.js';
import type { NurbsSurface } from '../../core/surface/nurbs.js';
import { revolve, type Profile } from '../../core/surface/revolve.js';
import { sweep } from '../../core/surface/sweep.js';
import type { Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import { remembered } from '../remembered.js';
import { stepped } from '../steps.js';
import { hasProfile, isRevolved, type Geometry, type SurfaceScene } from './scene.js';

export interface Shape {
  surface: NurbsSurface;
  pieces: Piece[];
  /** In u and in v, where the pieces begin and the last ends. */
  breaks: number[][];
  /** The diagonal of the net's box. */
  size: number;
  /** The u and v that are these shares of the way through their ranges. */
  parametersAt(...shares: number[]): number[];
  pieceAt(...parameters: number[]): Piece;
  pointAt(...parameters: number[]): Point;
  placeAt(...parameters: number[]): Place;
  /** The curve that runs along a direction, 0 being u, while the other parameter stays at `fixed`. */
  trace(direction: number, fixed?: number, steps?: number): Point[];
}

export function shapeFrom(surface: NurbsSurface): Shape {
  const pieces = piecesOf(surface);
  const breaks = [0, 1].map((i) => [
    ...new Set(pieces.flatMap(({ from, to }) => [from[i], to[i]])),
  ]);
  const pieceAt = (...parameters: number[]): Piece => {
    const [column, row] = breaks.map((list, i) =>
      clamp(
        list.findLastIndex((at) => at <= parameters[i]),
        0,
        list.length - 2,
      ),
    );
    return pieces[row * (breaks[0].length - 1) + column];
  };
  const pointAt = (u: number, v: number): Point => {
    const piece = pieceAt(u, v);
    const [s, t] = within(piece, u, v);
    return patchPoint(piece.net, s, t, piece.weights);
  };
  return {
    surface,
    pieces,
    breaks,
    size: extentOf(surface.net.flat()),
    parametersAt: (...shares) =>
      breaks.map((list, i) => (1 - shares[i]) * list[0] + shares[i] * list.at(-1)!),
    pieceAt,
    pointAt,
    placeAt: (u, v) => placeOn(pieceAt(u, v), u, v),
    trace(direction, fixed = 0, steps = 64) {
      const [first, ...ends] = breaks[direction];
      const each = Math.max(3, Math.ceil(steps / ends.length));
      const inside = ends.flatMap((to, i) =>
        stepped(each, (t) => (1 - t) * (ends[i - 1] ?? first) + t * to).slice(1),
      );
      return [first, ...inside].map((t) => (direction ? pointAt(fixed, t) : pointAt(t, fixed)));
    },
  };
}

/** The net as a surface, or with a profile as the curve that it is swept along. */
export function netSurface(scene: Geometry): NurbsSurface {
  const { net, degree, knotsU, knotsV, closedU, closedV, weights } = scene;
  const inU = { net, knotsU: knotsU ?? undefined };
  if (hasProfile(scene)) return { ...inU, degree: [degree[0], 0], closed: [closedU, false] };
  return {
    ...inU,
    degree,
    knotsV: knotsV ?? undefined,
    closed: [closedU, closedV],
    weights: weights ? rowsOf(weights, net[0].length) : undefined,
  };
}

const netInputs = (scene: Geometry): [object, ...unknown[]] => [
  scene.net,
  ...[scene.degree, scene.knotsU, scene.knotsV, scene.closedU, scene.closedV, scene.weights],
];

export const netShape = remembered((scene: Geometry) => shapeFrom(netSurface(scene)), netInputs);

/** Both frames of a net that is a curve, each as a function of the share of the way along it. */
export const framesOf = remembered(
  ({
    pieces,
    parametersAt,
    pieceAt,
    surface,
  }: Shape): Record<Geometry['sweepFrame'], (t: number) => MovingFrame> => {
    const motions = pieces.map(({ net, weights }) => motionOf(net.flat(), weights?.flat()));
    const path = (t: number): Point[] => {
      const [u, v] = parametersAt(t, t);
      const piece = pieceAt(u, v);
      return motions[pieces.indexOf(piece)](within(piece, u, v)[surface.degree[0] ? 0 : 1]);
    };
    return { frenet: (t) => frenetFrame(path, t), minimal: rotationMinimising(path) };
  },
);

export const profileOf = ({ profile, degree, knotsV, closedV, weights }: Geometry): Profile => ({
  points: profile,
  degree: degree[1],
  knots: knotsV ?? undefined,
  closed: closedV,
  weights: weights ?? undefined,
});

const profileShape = remembered(
  (scene: Geometry): Shape =>
    shapeFrom(
      isRevolved(scene)
        ? revolve(profileOf(scene), scene.angle)
        : sweep(profileOf(scene), framesOf(netShape(scene))[scene.sweepFrame]),
    ),
  (scene) => [scene.profile, ...netInputs(scene), scene.angle, scene.sweepFrame],
);

/** Of a scene that is not blank. */
export const shapeOf = (scene: Geometry): Shape =>
  (hasProfile(scene) ? profileShape : netShape)(scene);

/** Works something out once for each shape, and so not again at every frame of an orbit. */
export function perShape<Result>(compute: (shape: Shape) => Result): (scene: Geometry) => Result {
  const known = remembered(compute);
  return (scene) => known(shapeOf(scene));
}

/** The scene's u and v, within their ranges: an undo may have changed those. */
export const parametersOf = (scene: SurfaceScene): number[] =>
  shapeOf(scene).breaks.map((list, i) => clamp(i ? scene.v : scene.u, list[0], list.at(-1)!));

/** How far through their ranges u and v are, from 0 to 1. */
export function sharesOf(scene: SurfaceScene): number[] {
  const parameters = parametersOf(scene);
  return shapeOf(scene).breaks.map(
    (list, i) => (parameters[i] - list[0]) / (list.at(-1)! - list[0]),
  );
}

/** The direction that a curve runs along. */
export const directionOf = ({ degree }: Geometry): number => (degree[0] ? 0 : 1);
