// What the method makes of the stroke.
import { extentOf } from '../../core/box.js';
import { joinCosine } from '../../core/fit/corners.js';
import { errorMeter, type FitError } from '../../core/fit/error.js';
import { cubicThrough } from '../../core/fit/four-points.js';
import { leastSquaresSteps, type FitStep } from '../../core/fit/least-squares.js';
import { fitStroke } from '../../core/fit/piecewise.js';
import { pointsAlong } from '../../core/fit/stroke.js';
import type { Curve, Point } from '../../core/types.js';
import { distance } from '../../core/vector.js';
import { remembered } from '../remembered.js';
import type { EditedFit, FitFigure, FitMethod, FitScene } from './scene.js';

/** Zero for a blank scene or a tap. */
export const sizeOf = remembered(
  ({ points }: FitScene) => points.length && extentOf(points),
  ({ points }) => [points],
);

/** Whether there is a result to show. */
export const isFitted = (scene: FitScene): boolean => !scene.isDrawing && sizeOf(scene) > 0;

export const toleranceOf = (scene: FitScene): number =>
  scene.tolerance ?? +(sizeOf(scene) / 100).toPrecision(2);

/** An error or a tolerance, with digits down to about a ten-thousandth of the stroke's size. */
export function lengthText(figure: FitFigure, length: number): string {
  const decimals = Math.round(4 - Math.log10(sizeOf(figure)));
  return figure.words.decimal(length, Math.abs(decimals) > 6 ? undefined : Math.max(0, decimals));
}

/** The four points that the four-point fit passes through. */
export const metPoints = remembered(pointsAlong);

const stepsOf = remembered(leastSquaresSteps);

export const stepOf = ({ points, degree, step }: FitScene): FitStep =>
  stepsOf(points, degree)[step];

interface Fitter {
  settings(scene: FitScene): number[];
  fit(scene: FitScene): Curve[];
}

const FITTERS: Record<FitMethod, Fitter> = {
  'four-point': {
    settings: ({ shares }) => shares,
    fit: ({ points, shares }) => [cubicThrough(metPoints(points, shares))],
  },
  'least-squares': {
    settings: ({ degree, step }) => [degree, step],
    fit: (scene) => [stepOf(scene).curve],
  },
  piecewise: {
    settings: (scene) => [toleranceOf(scene)],
    fit: (scene) => fitStroke(scene.points, { tolerance: toleranceOf(scene) }),
  },
};

/** Names the fit that is showing, such as "piecewise 0.05". */
export const fitName = (scene: FitScene): string =>
  [scene.method, ...FITTERS[scene.method].settings(scene)].join(' ');

const fitOf = remembered(
  (scene: FitScene) => (sizeOf(scene) ? FITTERS[scene.method].fit(scene) : []),
  (scene) => [scene.points, fitName(scene)],
);

export const editOf = (scene: FitScene): EditedFit | undefined =>
  scene.edits.find(({ of }) => of === fitName(scene));

export const piecesOf = (scene: FitScene): Curve[] =>
  (sizeOf(scene) && editOf(scene)?.pieces) || fitOf(scene);

const meterOf = remembered(errorMeter);

const errorBetween = remembered((pieces: Curve[], stroke: Point[]) => meterOf(stroke)(pieces));

/** Only for a scene that has pieces. */
export const errorOf = (scene: FitScene): FitError => errorBetween(piecesOf(scene), scene.points);

export function isClosed(scene: FitScene): boolean {
  const pieces = piecesOf(scene);
  return (
    scene.method === 'piecewise' && !!pieces[0] && !distance(pieces[0][0], pieces.at(-1)!.at(-1)!)
  );
}

/** For each piece, whether it starts at a corner. */
export const cornersOf = remembered(
  (scene: FitScene) =>
    piecesOf(scene).map(
      (piece, i, all) => (i > 0 || isClosed(scene)) && joinCosine(all.at(i - 1)!, piece) < 0.99999,
    ),
  (scene) => [piecesOf(scene)],
);
