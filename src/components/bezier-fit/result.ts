import { extentOf } from '../../core/box.js';
import { joinCosine } from '../../core/fit/corners.js';
import { errorMeter, type FitError } from '../../core/fit/error.js';
import { cubicThrough } from '../../core/fit/four-points.js';
import { leastSquaresSteps, type FitStep } from '../../core/fit/least-squares.js';
import { fitStroke } from '../../core/fit/piecewise.js';
import { pointsAlong } from '../../core/fit/stroke.js';
import type { Curve, Point } from '../../core/types.js';
import { distance } from '../../core/vector.js';
import type { Words } from '../../strings/words.js';
import type { EditedFit, FitScene } from './model.js';

const memory = new WeakMap<Point[], Record<string, [key: unknown, value: unknown]>>();

/** Keeps the latest value of each kind for a stroke, until `key` changes. */
function recall<T>(stroke: Point[], kind: string, key: unknown, make: () => T): T {
  const kept = memory.get(stroke) ?? {};
  memory.set(stroke, kept);
  if (!kept[kind] || kept[kind][0] !== key) kept[kind] = [key, make()];
  return kept[kind][1] as T;
}

/** Zero for a blank scene or a tap. */
export const sizeOf = ({ points }: FitScene): number =>
  recall(points, 'size', 0, () => points.length && extentOf(points));

export const toleranceOf = (scene: FitScene): number =>
  scene.tolerance ?? +(sizeOf(scene) / 100).toPrecision(2);

/** An error or a tolerance, with digits down to about a ten-thousandth of the stroke's size. */
export function lengthText(scene: FitScene, words: Words, length: number): string {
  const decimals = Math.round(4 - Math.log10(sizeOf(scene)));
  return words.number(length, Math.abs(decimals) > 6 ? undefined : Math.max(0, decimals));
}

/** The stroke without the samples that are too close to tell apart, at this size of a pixel. */
export const inkOf = ({ points }: FitScene, pixel: number): Point[] =>
  recall(points, 'ink', pixel, () => {
    let [last] = points;
    return points.filter(
      (at, i) => (!i || !points[i + 1] || distance(at, last) > pixel) && (last = at),
    );
  });

/** The four points that the four-point fit passes through. */
export const metPoints = ({ points, shares }: FitScene): Point[] =>
  recall(points, 'met', shares, () => pointsAlong(points, shares));

export const stepOf = ({ points, degree, step }: FitScene): FitStep =>
  recall(points, 'steps', degree, () => leastSquaresSteps(points, degree))[step];

/** Each method's settings, and the fit that they give. */
const FITTERS: Record<string, [(scene: FitScene) => number[], (scene: FitScene) => Curve[]]> = {
  'four-point': [({ shares }) => shares, (scene) => [cubicThrough(metPoints(scene))]],
  'least-squares': [({ degree, step }) => [degree, step], (scene) => [stepOf(scene).curve]],
  piecewise: [
    (scene) => [toleranceOf(scene)],
    (scene) => fitStroke(scene.points, { tolerance: toleranceOf(scene) }),
  ],
};

/** Names the fit that is showing, such as "piecewise 0.05". */
export const fitName = (scene: FitScene): string =>
  [scene.method, ...FITTERS[scene.method][0](scene)].join(' ');

export const editOf = (scene: FitScene): EditedFit | undefined =>
  scene.edits.find(({ of }) => of === fitName(scene));

export const piecesOf = (scene: FitScene): Curve[] =>
  sizeOf(scene)
    ? (editOf(scene)?.pieces ??
      recall(scene.points, scene.method, fitName(scene), () => FITTERS[scene.method][1](scene)))
    : [];

/** Only for a scene that has pieces. */
export function errorOf(scene: FitScene): FitError {
  const { points } = scene;
  const pieces = piecesOf(scene);
  return recall(points, 'error', pieces, () =>
    recall(points, 'meter', 0, () => errorMeter(points))(pieces),
  );
}

export function isClosed(scene: FitScene): boolean {
  const pieces = piecesOf(scene);
  return (
    scene.method === 'piecewise' && !!pieces[0] && !distance(pieces[0][0], pieces.at(-1)!.at(-1)!)
  );
}

/** For each piece, whether it starts at a corner. */
export function cornersOf(scene: FitScene): boolean[] {
  const pieces = piecesOf(scene);
  return recall(scene.points, 'corners', pieces, () =>
    pieces.map(
      (piece, i) => (i > 0 || isClosed(scene)) && joinCosine(pieces.at(i - 1)!, piece) < 0.99999,
    ),
  );
}
