import type { Knots } from '../../core/surface/nurbs.js';
import type { Net, Point } from '../../core/types.js';
import type { Feature, Figure } from '../feature.js';
import type { Levelled } from '../features/levels.js';
import type { SpaceScene, SpaceView } from '../space/scene.js';

export const FRAMES = ['minimal', 'frenet'] as const;

/**
 * The part of a scene that decides the surface. A profile takes the place of the direction v: it is
 * swept along `net` if that has a row, and else revolved.
 */
export interface Geometry {
  net: Net;
  profile: Point[];
  /** In u and in v. It always agrees with the points. */
  degree: number[];
  /** Null in a direction that is Bézier's. */
  knotsU: Knots | null;
  knotsV: Knots | null;
  closedU: boolean;
  closedV: boolean;
  /** One for each point of the profile, or else of the net, row after row. */
  weights: number[] | null;
  angle: number;
  sweepFrame: (typeof FRAMES)[number];
}

export interface SurfaceScene extends SpaceScene, Geometry, Levelled {
  u: number;
  v: number;
  autoplay: boolean;
  /** Whether u, and v, are rising (1) or falling (−1) as they play. */
  headings: number[];
  /** How long a revolution that plays has waited at its end, in turns. */
  rested: number;
  /** `net` is a plain list of points that has just been read, and is yet to be cut into rows. */
  isList: boolean;
}

export type SurfaceFeature = Feature<SurfaceScene, SpaceView>;
export type SurfaceFigure = Figure<SurfaceScene, SpaceView>;

/** The names and the colour of each direction. What runs along it has that colour everywhere. */
export const DIRECTIONS = [
  { name: 'u', knots: 'knotsU', closed: 'closedU', color: 1 },
  { name: 'v', knots: 'knotsV', closed: 'closedV', color: 2 },
] as const;

export const [U_COLOR, V_COLOR] = DIRECTIONS.map(({ color }) => color);

export const hasProfile = ({ profile }: Geometry): boolean => profile.length > 0;

export const isBlank = (scene: Geometry): boolean => !scene.net.length && !hasProfile(scene);

export const isRevolved = (scene: Geometry): boolean => hasProfile(scene) && !scene.net.length;

/** Whether the net is one row or one column. */
export const hasPath = ({ net }: Geometry): boolean => net.length === 1 || net[0]?.length === 1;

export const isCurve = (scene: Geometry): boolean => hasPath(scene) && !hasProfile(scene);

export const isSurface = (scene: Geometry): boolean => !isBlank(scene) && !isCurve(scene);

/** Whether a direction has knots, 0 being u. */
export const isSplineIn = (scene: Geometry, direction: number): boolean =>
  !!scene[DIRECTIONS[direction].knots] || scene[DIRECTIONS[direction].closed];

export const isSpline = (scene: Geometry): boolean => isSplineIn(scene, 0) || isSplineIn(scene, 1);

/** The number of control points in u and in v. A revolution has none of its own in u. */
export const countsOf = ({ net, profile }: Geometry): number[] => [
  net[0]?.length ?? 0,
  profile.length || net.length,
];
